use widint::{Fixed, Int, exact};

pub fn halve(x: Fixed<Int<16>, 15>) {
    let _ = exact!(x * 0.5);
}

fn main() {}

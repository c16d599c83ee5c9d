use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

pub fn third(x: Q15) -> Q15 {
    fit!(x / 3)
}

fn main() {}

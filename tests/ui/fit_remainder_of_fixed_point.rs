use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

pub fn phase(x: Q15) -> Q15 {
    fit!(x % 0.25)
}

fn main() {}

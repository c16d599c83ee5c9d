use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

pub fn product(a: Q15, b: Q15) -> Fixed<Int<17>, 15> {
    fit!(a * b >> 15)
}

fn main() {}

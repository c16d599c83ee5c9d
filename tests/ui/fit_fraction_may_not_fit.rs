use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

pub fn product(x: Q15, g: Q15) -> Q15 {
    fit!(x * g, HalfEven)
}

fn main() {}

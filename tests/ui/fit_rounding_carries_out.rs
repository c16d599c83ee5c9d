use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

pub fn shorten(x: Fixed<Int<32>, 31>) -> Q15 {
    fit!(x, HalfEven)
}

fn main() {}

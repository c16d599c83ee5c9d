use widint::{Fixed, Int};

type Q8 = Fixed<Int<16>, 8>;

pub fn limited(x: Fixed<Int<32>, 8>, limit: Q8) -> Q8 {
    x.clamp_to(-limit, limit)
}

fn main() {}

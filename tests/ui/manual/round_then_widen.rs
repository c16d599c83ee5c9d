use widint::{Fixed, Int, RoundMode::HalfEven};

pub fn shorten(x: Fixed<Int<16>, 15>) -> Fixed<Int<32>, 8> {
    x.round(HalfEven).widen()
}

fn main() {}

use widint::{Decimal, Int, UInt, fit};

pub fn celsius(reading: UInt<12>) -> Decimal<Int<12>, 1> {
    fit!(reading * 165 / 4095 - 40)
}

fn main() {}

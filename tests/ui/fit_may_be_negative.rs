use widint::{UInt, fit};

pub fn length(start: UInt<12>, end: UInt<12>) -> u16 {
    fit!(end - start)
}

fn main() {}

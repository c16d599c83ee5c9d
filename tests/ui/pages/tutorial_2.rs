use widint::{UInt, fit};

pub fn mean(first: UInt<12>, second: UInt<12>) -> UInt<12> {
    fit!((first + second) / 2 + 1)
}

fn main() {}

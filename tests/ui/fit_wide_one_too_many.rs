use widint::{UInt, fit};

pub fn mean(a: UInt<256>, b: UInt<256>) -> UInt<256> {
    fit!((a + b + 2) >> 1)
}

fn main() {}

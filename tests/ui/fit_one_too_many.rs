use widint::{UInt, fit};

pub fn reduce(c: u8) -> UInt<5> {
    fit!((c * 32 + 127) / 255)
}

fn main() {}

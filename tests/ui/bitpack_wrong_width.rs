use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 16)]
struct Control {
    mode: UInt<3>,
    level: UInt<12>,
}

fn main() {}

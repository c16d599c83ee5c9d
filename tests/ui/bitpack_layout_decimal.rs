use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [0110, level])]
struct Word {
    level: UInt<4>,
}

fn main() {}

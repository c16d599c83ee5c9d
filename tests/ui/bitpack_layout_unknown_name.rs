use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [0b0000, lvl])]
struct Word {
    level: UInt<4>,
}

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [0x6, level], msb_first)]
struct Word {
    level: UInt<4>,
}

fn main() {}

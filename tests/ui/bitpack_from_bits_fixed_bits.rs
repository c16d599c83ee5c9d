use widint::{BitPack, FromBits, UInt};

#[derive(BitPack, FromBits)]
#[bitpack(width = 8, layout = [0x6, level])]
struct Word {
    level: UInt<4>,
}

fn main() {}

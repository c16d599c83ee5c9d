use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [0b0000, level])]
struct Word {
    level: UInt<4>,
    enable: bool,
}

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(layout = [0x6, _0])]
struct Word(UInt<4>);

fn main() {}

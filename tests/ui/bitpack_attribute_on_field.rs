use widint::BitPack;

#[derive(BitPack)]
struct Word(#[bitpack(width = 5)] u16);

fn main() {}

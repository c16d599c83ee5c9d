use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 16, width = 16)]
struct Word(u16);

fn main() {}

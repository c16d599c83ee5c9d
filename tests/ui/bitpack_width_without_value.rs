use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width)]
struct Word(u16);

fn main() {}

use widint::BitPack;

#[derive(BitPack)]
#[bitpack(other)]
struct Word(u16);

fn main() {}

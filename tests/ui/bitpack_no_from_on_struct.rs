use widint::BitPack;

#[derive(BitPack)]
#[bitpack(no_from)]
struct Word(u16);

fn main() {}

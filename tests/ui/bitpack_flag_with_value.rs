use widint::BitPack;

#[derive(BitPack)]
#[bitpack(msb_first = true)]
struct Word(u16);

fn main() {}

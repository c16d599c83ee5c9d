use widint::BitPack;

#[derive(BitPack)]
#[bitpack(big_endian)]
struct Word(u16);

fn main() {}

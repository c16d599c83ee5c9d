use widint::BitPack;

#[derive(BitPack)]
struct Word(#[bitpack(first_bit = 1)] u8);

fn main() {}

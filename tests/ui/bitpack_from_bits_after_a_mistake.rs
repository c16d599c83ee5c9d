use widint::{BitPack, FromBits, UInt};

#[derive(BitPack, FromBits)]
#[bitpack(width = 8, layout = [0110, level], const)]
struct Word {
    level: UInt<4>,
}

const RESET: Word = Word::from_bits(UInt::ZERO);

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
union Word {
    whole: u16,
    halves: [u8; 2],
}

fn send(word: Word) -> UInt<16> {
    word.pack()
}

fn main() {}

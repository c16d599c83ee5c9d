use widint::{BitPack, FromBits, UInt};

#[derive(BitPack, FromBits)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0b0, _0])]
    Low(UInt<7>),
    #[bitpack(layout = [0b11, _0])]
    High(UInt<6>),
}

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0b0, _0])]
    Low(UInt<7>),
    #[bitpack(layout = [0b1, _0])]
    High(UInt<7>),
    #[bitpack(other)]
    Unknown(u8),
}

fn main() {}

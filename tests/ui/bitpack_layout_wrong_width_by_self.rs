use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 16, layout = [0xA, p])]
struct Op {
    p: UInt<{ Self::N }>,
}

impl Op {
    const N: usize = 10;
}

fn main() {}

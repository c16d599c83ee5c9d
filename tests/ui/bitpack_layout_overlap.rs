use widint::{BitPack, UInt};

#[derive(BitPack)]
struct Reg(UInt<4>);

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x1, _0])]
    Push(Reg),
    #[bitpack(layout = [_0, 0x7])]
    Pop(Reg),
}

fn main() {}

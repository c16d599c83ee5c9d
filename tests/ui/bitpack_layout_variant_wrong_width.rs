use widint::{BitPack, UInt};

#[derive(BitPack)]
struct Reg(UInt<4>);

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0b0000, _0])]
    Push(Reg),
    #[bitpack(layout = [0b001, _0])]
    Pop(Reg),
    #[bitpack(layout = [0b0010, _0])]
    Call(Reg),
}

fn main() {}

use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x00], before = Any)]
    Stop,
    #[bitpack(layout = [_0])]
    Raw(u8),
}

fn main() {}

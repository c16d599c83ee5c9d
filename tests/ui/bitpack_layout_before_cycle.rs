use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x00], before = Raw)]
    Stop,
    #[bitpack(layout = [_0], before = Stop)]
    Raw(u8),
}

fn main() {}

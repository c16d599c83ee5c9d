use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x12])]
    Stop,
    #[bitpack(layout = [0x12])]
    Go,
}

fn main() {}

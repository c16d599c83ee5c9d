use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x00])]
    Stop = 5,
}

fn main() {}

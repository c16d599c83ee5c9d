use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x0, _0])]
    Say(String),
    #[bitpack(layout = [0x1, _0])]
    Shout(String),
}

fn main() {}

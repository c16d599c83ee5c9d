use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 129)]
enum Mode {
    Off,
}

fn main() {}

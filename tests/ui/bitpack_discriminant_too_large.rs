use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 2)]
enum Mode {
    Off = 0,
    Turbo = 4,
}

fn main() {}

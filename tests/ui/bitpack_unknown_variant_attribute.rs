use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    #[bitpack(default)]
    Off,
}

fn main() {}

use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    Off,
    #[bitpack(other)]
    Unknown(bool),
}

fn main() {}

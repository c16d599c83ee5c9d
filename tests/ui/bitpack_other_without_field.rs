use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    Off,
    #[bitpack(other)]
    Unknown,
}

fn main() {}

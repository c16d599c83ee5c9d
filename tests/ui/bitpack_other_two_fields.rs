use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    Off,
    #[bitpack(other)]
    Unknown(u8, u8),
}

fn main() {}

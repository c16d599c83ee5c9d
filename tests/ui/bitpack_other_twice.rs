use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    #[bitpack(other)]
    Unknown(u8),
    #[bitpack(other)]
    Reserved(u8),
}

fn main() {}

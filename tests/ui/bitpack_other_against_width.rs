use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 3)]
enum Mode {
    Off,
    #[bitpack(other)]
    Unknown(UInt<4>),
}

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
#[repr(u8)]
enum Mode {
    Turbo = 16,
    #[bitpack(other)]
    Unknown(UInt<4>),
}

fn main() {}

use widint::{BitPack, FromBits, UInt};

#[derive(BitPack)]
enum Mode {
    Off,
    Slow,
    Fast,
}

#[derive(BitPack, FromBits)]
struct Control {
    level: UInt<6>,
    mode: Mode,
}

fn main() {}

use widint::{BitPack, UInt};

#[derive(BitPack)]
enum Mode {
    Off,
    Slow,
    Fast,
}

#[derive(BitPack)]
#[bitpack(const)]
struct Control {
    level: UInt<6>,
    mode: Mode,
}

fn main() {}

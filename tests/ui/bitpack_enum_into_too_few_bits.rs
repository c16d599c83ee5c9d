use widint::{BitPack, UInt};

#[derive(BitPack)]
enum Mode {
    Off,
    Turbo = 4,
}

fn code() -> UInt<2> {
    Mode::Turbo.into()
}

fn main() {}

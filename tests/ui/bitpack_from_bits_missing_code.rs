use widint::{BitPack, FromBits};

#[derive(BitPack, FromBits)]
enum Mode {
    Off = 0,
    Slow = 1,
    Fast = 3,
}

fn main() {}

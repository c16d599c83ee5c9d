use widint::{BitPack, UInt};

#[derive(BitPack)]
enum Command {
    Stop,
    Move(UInt<4>),
}

fn main() {}

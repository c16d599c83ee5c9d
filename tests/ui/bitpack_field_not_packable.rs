use widint::{BitPack, UInt};

#[derive(BitPack)]
struct Record {
    id: UInt<4>,
    name: String,
}

fn main() {}

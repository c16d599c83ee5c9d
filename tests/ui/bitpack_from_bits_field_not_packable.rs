use widint::{BitPack, FromBits};

#[derive(BitPack, FromBits)]
struct Record {
    name: String,
}

fn main() {}

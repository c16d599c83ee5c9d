use widint::{BitPack, packed};

#[derive(BitPack)]
struct Header {
    kind: u8,
    length: u16,
}

fn main() {
    let _ = packed::read_be::<Header>(&[1, 0, 2]);
}

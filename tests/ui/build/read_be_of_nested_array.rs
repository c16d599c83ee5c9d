use widint::{BitPack, packed};

#[derive(BitPack)]
struct Address([u8; 4]);

#[derive(BitPack)]
#[bitpack(msb_first)]
struct Header {
    kind: u8,
    source: Address,
}

fn main() {
    let _ = packed::read_be::<Header>(&[1, 10, 0, 0, 1]);
}

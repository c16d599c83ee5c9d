use widint::{BitPack, packed};

#[derive(BitPack)]
#[bitpack(msb_first)]
struct Header {
    kind: u8,
    length: u16,
}

fn main() {
    let _ = packed::write_le(&Header { kind: 1, length: 2 }, &mut [0; 3]);
}

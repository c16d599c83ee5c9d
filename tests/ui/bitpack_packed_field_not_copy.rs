use widint::BitPack;

#[derive(BitPack)]
struct Length(u16);

#[derive(BitPack)]
#[repr(C, packed)]
struct Header {
    kind: u8,
    length: Length,
}

fn main() {}

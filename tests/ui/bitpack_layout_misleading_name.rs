use widint::BitPack;

#[derive(BitPack)]
struct Int<const BYTES: usize>(u16);

#[derive(BitPack)]
#[bitpack(width = 20, layout = [0x1, _0])]
struct Word(Int<2>);

fn main() {}

use widint::BitPack;

#[derive(BitPack)]
#[bitpack(msb_first)]
enum Mode {
    Off,
}

fn main() {}

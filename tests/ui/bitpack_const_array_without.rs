use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    Off,
    Slow,
    Fast,
}

#[derive(BitPack)]
#[bitpack(const)]
struct Control {
    modes: [Mode; 4],
}

fn main() {}

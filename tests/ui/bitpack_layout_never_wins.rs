use widint::BitPack;

#[derive(BitPack)]
enum Mode {
    Off,
    Slow,
    Fast,
}

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0o14, _0], before = Creep)]
    Set(Mode),
    #[bitpack(layout = [0o14, 0b01])]
    Creep,
}

fn main() {}

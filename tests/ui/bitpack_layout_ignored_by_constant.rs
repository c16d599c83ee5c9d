use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8, layout = [[_; Self::SPARE], on])]
struct Control {
    on: bool,
}

impl Control {
    const SPARE: usize = 7;
}

fn main() {}

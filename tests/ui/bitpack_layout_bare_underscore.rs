use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8, layout = [_, on])]
struct Control {
    on: bool,
}

fn main() {}

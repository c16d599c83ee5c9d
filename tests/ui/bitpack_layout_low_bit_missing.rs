use widint::{BitPack, Int};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [imm[5:1], 0b000])]
struct Word {
    imm: Int<6>,
}

fn main() {}

use widint::{BitPack, Int};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [imm[3:0], 0b0000])]
struct Word {
    imm: Int<6>,
}

fn main() {}

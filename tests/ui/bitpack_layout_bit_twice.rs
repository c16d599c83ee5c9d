use widint::{BitPack, Int};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [imm[5:2], 0b0, imm[2:0]])]
struct Word {
    imm: Int<6>,
}

fn main() {}

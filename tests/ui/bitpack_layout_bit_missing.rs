use widint::{BitPack, Int};

#[derive(BitPack)]
#[bitpack(width = 8, layout = [imm[5:3], 0b000, imm[1:0]])]
struct Word {
    imm: Int<6>,
}

fn main() {}

use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8, layout = [imm[0:7]])]
struct Word {
    imm: u8,
}

fn main() {}

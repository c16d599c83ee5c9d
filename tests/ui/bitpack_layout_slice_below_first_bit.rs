use widint::BitPack;

#[derive(BitPack)]
struct Even(u8);

#[derive(BitPack)]
#[bitpack(width = 8, layout = [to[7:0]])]
struct Word {
    #[bitpack(first_bit = 1)]
    to: Even,
}

fn main() {}

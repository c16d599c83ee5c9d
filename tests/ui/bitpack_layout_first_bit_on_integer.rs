use widint::{BitPack, Int};

type Offset = Int<8>;

#[derive(BitPack)]
#[bitpack(width = 8, layout = [to[8:1]])]
struct Word {
    #[bitpack(first_bit = 1)]
    to: Offset,
}

fn main() {}

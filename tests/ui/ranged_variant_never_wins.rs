use widint::{BitPack, ranged};

#[derive(BitPack)]
#[bitpack(width = 4)]
enum Key {
    #[bitpack(layout = [digit], before = Large)]
    Digit { digit: ranged!(0..=9) },
    #[bitpack(layout = [digit])]
    Large { digit: ranged!(8..=9) },
}

fn main() {}

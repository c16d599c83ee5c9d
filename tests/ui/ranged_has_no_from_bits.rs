use widint::{BitPack, FromBits, ranged};

#[derive(BitPack, FromBits)]
struct Date {
    month: ranged!(1..=12),
}

fn main() {
    println!();
}

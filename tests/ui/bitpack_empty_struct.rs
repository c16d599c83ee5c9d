use widint::BitPack;

#[derive(BitPack)]
struct Nothing;

fn main() {}

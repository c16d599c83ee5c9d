use widint::BitPack;

#[derive(BitPack)]
enum Never {}

fn main() {}

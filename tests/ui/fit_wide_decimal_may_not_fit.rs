use widint::{Decimal, UInt, fit};

type Wad = Decimal<UInt<256>, 18>;

pub fn grow(x: Wad) -> Wad {
    fit!(x * 1.05, Floor)
}

fn main() {}

use widint::bounds::Bounded;
use widint::{Bits, at};

fn third<const N: usize>(table: [u8; N]) -> u8
where
    Bits<N>: Bounded,
{
    at!(table[2])
}

fn main() {
    third([1, 2]);
}

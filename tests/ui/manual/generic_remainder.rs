use widint::{Bits, UInt, Width};

pub fn square<const N: usize>(base: UInt<N>, m: UInt<N>) -> UInt<N>
where
    Bits<N>: Width,
{
    base * base % m
}

fn main() {}

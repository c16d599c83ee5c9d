use widint::{Bits, UInt, Width, fit, uint};

fn mean<const N: usize>(a: UInt<N>, b: UInt<N>) -> UInt<N>
where
    Bits<N>: Width,
{
    fit!((a + b + 2) >> 1)
}

fn main() {
    println!("{}", mean(uint!(8; 1), uint!(8; 2)));
}

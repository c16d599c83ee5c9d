use widint::{Bits, UInt, Width, uint};

fn rest<const N: usize>(x: UInt<N>) -> uint!(N - 1)
where
    Bits<N>: Width,
{
    x.wrap()
}

fn main() {
    let _ = rest(uint!(1; 1));
}

use widint::{Bits, UInt, Width, uint};

fn five<const N: usize>() -> UInt<N>
where
    Bits<N>: Width,
{
    uint!(N; 5)
}

fn main() {
    let _ = five::<2>();
}

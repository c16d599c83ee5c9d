use widint::{Bits, Fixed, Int, RoundMode::HalfEven, Width};

fn is_rising<const N: usize>(angle: Fixed<Int<N>, 15>) -> bool
where
    Bits<N>: Width,
{
    angle.cos::<15>(HalfEven).value().is_positive()
}

fn main() {}

use widint::{Bits, Fixed, Int, fixed};

fn half<const F: usize>() -> Fixed<Int<16>, F>
where
    Bits<F>: widint::width::Count,
{
    fixed!(_; 0.5)
}

fn main() {
    let _ = half::<0>();
}

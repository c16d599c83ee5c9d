use widint::{Decimal, Fixed, Int, math::Complex};

fn main() {
    let z = Complex::<Fixed<Int<16>, 15>>::default();
    let _ = z * Decimal::<Int<16>, 2>::MAX;
}

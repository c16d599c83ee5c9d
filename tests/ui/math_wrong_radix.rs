use widint::{Decimal, Fixed, Int, RoundMode::HalfEven};

fn main() {
    let (y, x) = (Fixed::<Int<16>, 15>::MAX, Decimal::<Int<16>, 2>::MAX);
    let _ = y.atan2::<13>(x, HalfEven);
}

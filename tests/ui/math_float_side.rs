use widint::{Fixed, Int, RoundMode::HalfEven};

fn main() {
    let _ = Fixed::<Int<16>, 15>::MAX.atan2::<13>(1.0, HalfEven);
}

use widint::{Fixed, Int, RoundMode::HalfEven};

fn main() {
    let _ = Fixed::<Int<1025>, 32>::MAX.sin::<32>(HalfEven);
}

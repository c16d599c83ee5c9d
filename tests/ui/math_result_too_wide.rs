use widint::{Fixed, Int, RoundMode::HalfEven};

fn main() {
    let _ = Fixed::<Int<32>, 16>::MAX.ln::<1020>(HalfEven);
}

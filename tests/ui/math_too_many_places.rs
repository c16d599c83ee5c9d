use widint::{Decimal, RoundMode::HalfEven, UInt};

fn main() {
    let _ = Decimal::<UInt<32>, 309>::MAX.cos::<9>(HalfEven);
}

use widint::{Decimal, RoundMode::HalfEven, UInt};

fn main() {
    let _ = Decimal::<UInt<32>, 2>::MAX.exp::<Decimal<UInt<2048>, 18>>(HalfEven);
}

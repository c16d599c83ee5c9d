use widint::{Decimal, RoundMode::HalfEven, UInt};

type Rate = Decimal<UInt<32>, 4>;

fn main() {
    let _ = Rate::MAX.pow::<Rate>(0.5, HalfEven);
}

use widint::{Decimal, Fixed, Int, UInt, exact};

type Q15 = Fixed<Int<16>, 15>;
type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _ = exact!(Q15::MAX + Cents::MAX);
}

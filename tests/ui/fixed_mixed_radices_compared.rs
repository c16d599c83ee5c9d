use widint::{Decimal, Fixed, Int, UInt};

type Q15 = Fixed<Int<16>, 15>;
type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _ = Q15::MAX < Cents::MAX;
}

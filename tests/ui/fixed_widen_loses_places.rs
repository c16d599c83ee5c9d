use widint::{Decimal, UInt};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _: Decimal<UInt<64>, 0> = Cents::MAX.widen();
}

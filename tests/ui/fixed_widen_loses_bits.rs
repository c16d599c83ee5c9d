use widint::{Decimal, UInt};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _: Decimal<UInt<32>, 4> = Cents::MAX.widen();
}

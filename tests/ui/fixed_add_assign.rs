use widint::{Decimal, UInt};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let mut total = Cents::ZERO;
    total += Cents::DELTA;
}

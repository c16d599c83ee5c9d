use widint::{Decimal, UInt};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _ = Cents::MAX % 5u8;
}

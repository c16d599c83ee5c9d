use widint::{Decimal, UInt, uint};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _: Cents = uint!(8; 3).wrap();
}

use widint::{Decimal, UInt, fixed};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _ = fixed!(Cents; 19,99);
}

use widint::{Decimal, UInt, fixed};

type Cents = Decimal<UInt<32>, 2>;

fn main() {
    let _: [Cents; 2] = fixed!(_; [19.99, 0.005]);
}

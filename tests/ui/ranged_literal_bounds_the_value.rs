use widint::{Decimal, Ranged, UInt, ranged};

type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;

fn main() {
    let _ = ranged!(Percent; 100.01);
}

use widint::{Fixed, Ranged, UInt, ranged};

type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;

fn main() {
    let _ = ranged!(Gain; 0.1);
}

use widint::{Fixed, Ranged, UInt};

type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;

fn main() {
    let _: Gain = Fixed::<UInt<16>, 15>::MAX.widen();
}

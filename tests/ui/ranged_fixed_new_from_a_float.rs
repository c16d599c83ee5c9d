use widint::{Fixed, Ranged, UInt};

type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;

fn main() {
    let _ = Gain::new(0.5f32);
}

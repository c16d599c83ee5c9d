use widint::{Ranged, UInt};

fn main() {
    let _ = Ranged::<UInt<4>, 12, 1>::MIN;
}

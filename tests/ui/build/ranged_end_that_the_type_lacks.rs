use widint::{Ranged, UInt, uint};

fn main() {
    let _: Ranged<UInt<4>, 0, 16> = uint!(8; 200).saturate();
}

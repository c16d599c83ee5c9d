use widint::{Ranged, bounds::Rangeable, ranged};

fn thirteen<T: Rangeable>() -> Ranged<T, 1, 12> {
    ranged!(_; 13)
}

fn main() {
    let _ = thirteen::<widint::UInt<4>>();
}

use widint::{Fixed, Int, Ranged, ranged};

type Sample = Ranged<Fixed<Int<16>, 15>, -1, 1>;

fn main() {
    let _ = ranged!(Sample; 0.5);
}

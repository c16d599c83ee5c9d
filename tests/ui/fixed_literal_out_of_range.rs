use widint::{Fixed, Int, fixed};

type Q15 = Fixed<Int<16>, 15>;

const ONE: Q15 = fixed!(_; 1.0);

fn main() {
    let _ = ONE;
}

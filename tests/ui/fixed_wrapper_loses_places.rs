use widint::{Fixed, Int, Saturating};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let mut level = Saturating(Q15::ZERO);
    level += Q15::MAX * Q15::MAX;
}

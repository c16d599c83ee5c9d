use widint::{Fixed, Int};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let mut x = Q15::MAX;
    x *= Q15::MAX;
}

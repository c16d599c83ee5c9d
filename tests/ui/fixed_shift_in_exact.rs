use widint::{Fixed, Int, exact};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let _ = exact!(Q15::MAX << 2);
}

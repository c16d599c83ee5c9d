use widint::{Fixed, Int, fit};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let _: i32 = fit!(Q15::MAX * 3);
}

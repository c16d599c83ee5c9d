use widint::{Fixed, Int, fixed};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let _: Q15 = fixed!(0.5);
}

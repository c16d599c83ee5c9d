use widint::{Fixed, Int, fixed};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let _ = fixed!(Q15; 0.99999, HalfEven);
}

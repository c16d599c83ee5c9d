use widint::{Fixed, Int, RoundMode};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let _: Q15 = (Q15::MAX * Q15::MAX).round(RoundMode::Floor).fit();
}

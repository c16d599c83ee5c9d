use widint::{Fixed, Int, RoundMode};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    println!("{}", Q15::MAX.round(RoundMode::HalfEven));
}

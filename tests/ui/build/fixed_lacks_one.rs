use widint::{Fixed, Int};

type Q15 = Fixed<Int<16>, 15>;

fn main() {
    let gain = Q15::ONE;
    println!("{gain}");
}

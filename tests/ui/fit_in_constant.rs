use widint::{UInt, fit};

const PRIME: UInt<254> = fit!((1 << 255) - 19);

fn main() {
    println!("{PRIME}");
}

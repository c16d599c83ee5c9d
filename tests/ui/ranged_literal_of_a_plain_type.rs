use widint::{UInt, ranged};

fn main() {
    let _ = ranged!(UInt<4>; 5);
}

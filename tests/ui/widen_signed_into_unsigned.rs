use widint::{UInt, int};

fn main() {
    let _ = int!(4; 1).widen::<UInt<8>>();
}

use widint::{UInt, uint};

fn main() {
    let _ = uint!(9; 400).widen::<UInt<8>>();
}

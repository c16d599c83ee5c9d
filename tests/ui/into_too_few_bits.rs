use widint::{UInt, uint};

fn main() {
    let _: UInt<8> = uint!(9; 400).into();
}

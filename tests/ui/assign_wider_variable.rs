use widint::{UInt, uint};

fn main() {
    let wide = uint!(9; 400);
    let _byte: UInt<8> = wide;
}

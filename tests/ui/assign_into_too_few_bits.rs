use widint::{UInt, uint};

fn main() {
    let a = uint!(8; 200);
    let _sum: UInt<8> = a + a;
}

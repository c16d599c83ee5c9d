use widint::{UInt, uint};

fn main() {
    let _: UInt<4> = uint!(_; 16);
}

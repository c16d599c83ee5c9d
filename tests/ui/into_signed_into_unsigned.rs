use widint::{UInt, int};

fn main() {
    let _: UInt<8> = int!(4; 1).into();
}

use widint::UInt;

pub fn double(y: UInt<8>) -> u8 {
    (2 * y).wrap()
}

fn main() {}

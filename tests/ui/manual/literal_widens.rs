use widint::UInt;

pub fn next(x: UInt<8>) -> UInt<8> {
    x + 1
}

fn main() {}

use widint::UInt;

pub fn is_large(x: UInt<8>) -> bool {
    5 < x
}

fn main() {}

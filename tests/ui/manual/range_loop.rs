use widint::UInt;

pub fn count(a: UInt<8>, b: UInt<8>) {
    for _ in a..b {}
}

fn main() {}

use widint::UInt;

fn expand(c: UInt<5>) -> UInt<8> {
    (c << 3) ^ (c >> 2)
}

fn main() {}

use widint::UInt;

pub fn double(x: UInt<8>) -> UInt<9> {
    x.concat(0)
}

fn main() {}

use widint::UInt;

pub fn is_zero(x: UInt<8>) -> bool {
    match x {
        0 => true,
        _ => false,
    }
}

fn main() {}

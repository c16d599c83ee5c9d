use widint::UInt;

pub fn tenth(x: &mut UInt<8>) {
    *x /= 10;
}

fn main() {}

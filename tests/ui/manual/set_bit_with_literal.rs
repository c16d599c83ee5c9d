use widint::UInt;

pub fn enable(reg: &mut UInt<32>) {
    *reg |= 1 << 3;
}

fn main() {}

use widint::UInt;

fn disable(register: UInt<40>) -> UInt<40> {
    register.and_not(1 << 31)
}

fn main() {}

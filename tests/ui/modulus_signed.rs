use widint::UInt;

fn advance(hour: UInt<5>) -> UInt<32> {
    hour.add_mod(1, 24)
}

fn main() {}

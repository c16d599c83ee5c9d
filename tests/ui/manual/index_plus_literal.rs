use widint::UInt;

pub fn next(table: &[u8], i: UInt<4>) -> u8 {
    table[i + 1]
}

fn main() {}

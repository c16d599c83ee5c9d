use widint::UInt;

pub fn previous(table: &[u8], i: UInt<4>) -> u8 {
    table[i - 1u8]
}

fn main() {}

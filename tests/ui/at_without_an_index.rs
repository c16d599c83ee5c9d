use widint::at;

pub fn next(table: [u8; 4]) -> u8 {
    at!(table[0] + 1)
}

fn main() {}

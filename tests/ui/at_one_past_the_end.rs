use widint::{at, ranged};

pub fn days(table: &[u8; 12], month: ranged!(1..=12)) -> u8 {
    at!(table[month])
}

fn main() {}

use widint::at;

pub fn first(table: &[u8], i: bool) -> u8 {
    at!(table[i])
}

fn main() {}

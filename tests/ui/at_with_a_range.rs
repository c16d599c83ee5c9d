use widint::at;

pub fn front(table: &[u8; 4]) -> &[u8] {
    &at!(table[..2])
}

fn main() {}

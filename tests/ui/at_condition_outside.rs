use widint::at;

pub fn get(table: [u8; 4], i: u8) -> u8 {
    if i < 4 { at!(table[i]) } else { 0 }
}

fn main() {}

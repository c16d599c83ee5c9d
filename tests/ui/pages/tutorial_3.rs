use widint::at;

const CORRECTIONS: [u8; 4] = [0, 1, 2, 0];

pub fn correction(hour: u8) -> u8 {
    at!(CORRECTIONS[hour / 6])
}

fn main() {}

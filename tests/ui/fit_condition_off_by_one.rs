use widint::{fit, ranged};

pub fn digit(c: u8) -> ranged!(0..=9) {
    fit!(if c >= 48 && c <= 58 { c - 48 } else { 0 })
}

fn main() {}

use widint::fit;

pub fn total(a: u8, b: u8) -> u8 {
    fit!((a + b).min(255))
}

fn main() {}

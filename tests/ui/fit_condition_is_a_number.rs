use widint::fit;

pub fn odd(x: u8) -> u8 {
    fit!(if x & 1 { x } else { 0 })
}

fn main() {}

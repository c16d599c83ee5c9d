use widint::fit;

pub fn half(x: u8) -> u8 {
    fit!(u8, x / 2)
}

fn main() {}

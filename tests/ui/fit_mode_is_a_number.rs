use widint::fit;

pub fn scale(x: u8) -> u8 {
    fit!(x * 0,5)
}

fn main() {}

use widint::fit;

pub fn nibble(x: u8) -> u8 {
    fit!(x / 16 & 15, Floor)
}

fn main() {}

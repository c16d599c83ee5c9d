use widint::fit;

const PARTS: u8 = 0;

pub fn share(x: u8) -> u8 {
    fit!(x / const { PARTS }, Floor)
}

fn main() {}

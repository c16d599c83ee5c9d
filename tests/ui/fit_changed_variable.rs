use widint::fit;

pub fn step(mut x: u8) -> u8 {
    fit!(x - std::mem::replace(&mut x, 255) % 1 - x)
}

fn main() {}

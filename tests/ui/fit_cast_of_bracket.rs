use widint::fit;

pub fn product(a: u8, b: u8) -> u32 {
    fit!((a * b) as u16 + 1)
}

fn main() {}

use widint::fit;

pub fn rms(x: u16, y: u16) -> u16 {
    fit!((x + y).isqrt() / 2, HalfEven)
}

fn main() {}

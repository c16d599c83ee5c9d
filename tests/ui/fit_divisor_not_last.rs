use widint::fit;

pub fn mean(a: u8, b: u8, n: u8) -> u16 {
    fit!(a / n + b, HalfEven)
}

fn main() {}

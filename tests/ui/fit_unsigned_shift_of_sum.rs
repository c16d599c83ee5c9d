use widint::fit;

pub fn mean(a: i8, b: i8) -> u8 {
    fit!((a + b) >>> 1)
}

fn main() {}

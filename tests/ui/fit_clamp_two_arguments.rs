use widint::fit;

pub fn limit(x: i32) -> u8 {
    fit!(clamp(x, 255))
}

fn main() {}

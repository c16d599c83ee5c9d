use widint::fit;

pub fn half(x: u8) -> f32 {
    fit!(x / 2)
}

fn main() {}

use widint::fit;

pub fn scale(x: u8, gain: f32) -> u8 {
    fit!(x * gain)
}

fn main() {}

use widint::fit;

pub fn align(x: u16) -> u32 {
    fit!(x >> 4 << 4, Ceil)
}

fn main() {}

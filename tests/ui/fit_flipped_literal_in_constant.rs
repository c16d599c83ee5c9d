use widint::fit;

pub fn clear(reg: u32) -> u32 {
    fit!(reg & const { !(1 << 3) })
}

fn main() {}

use widint::fit;

pub fn clear(reg: u32, mask: u8) -> u32 {
    fit!(reg & !mask)
}

fn main() {}

use widint::fit;

pub fn align(address: u32) -> u32 {
    fit!(address & !7)
}

fn main() {}

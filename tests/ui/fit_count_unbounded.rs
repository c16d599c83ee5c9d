use widint::fit;

pub fn flag(n: u32) -> u32 {
    fit!(1 << n)
}

fn main() {}

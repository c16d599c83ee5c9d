use widint::fit;

pub fn to_nickels(cents: u16) -> u32 {
    fit!(cents / 5 * 5, HalfEven)
}

fn main() {}

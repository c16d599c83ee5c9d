use widint::fit;

pub fn step(mut next: impl FnMut() -> u8) -> u8 {
    fit!(next() - next())
}

fn main() {}

use widint::fit;

pub fn area(width: u16, height: u16) -> usize {
    fit!(width * height)
}

fn main() {}

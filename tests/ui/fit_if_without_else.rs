use widint::fit;

pub fn gate(on: bool, x: u8) -> u8 {
    fit!(if on { x })
}

fn main() {}

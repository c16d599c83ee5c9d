use widint::fit;

pub fn volts(mv: u16) -> u8 {
    fit!(mv / 1e3)
}

fn main() {}

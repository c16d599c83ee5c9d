use widint::fit;

pub fn weekday(days: i32) -> u8 {
    fit!((days + 4).rem_euclid())
}

fn main() {}

use widint::{fit, ranged};

pub fn weekday(days: i32) -> ranged!(0..=6) {
    fit!(days.rem_euclid(7))
}

fn main() {}

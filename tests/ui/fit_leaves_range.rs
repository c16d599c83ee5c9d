use widint::{fit, ranged};

type Month = ranged!(1..=12);

pub fn next(month: Month) -> Month {
    fit!(month + 1)
}

fn main() {}

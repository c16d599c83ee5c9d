use widint::ranged;

type Month = ranged!(1..=12);

fn main() {
    let mut month = Month::MAX;
    month += 1;
}

use widint::ranged;

type Month = ranged!(1..=12);

fn main() {
    let _ = Month::MAX.saturating_add(1);
}

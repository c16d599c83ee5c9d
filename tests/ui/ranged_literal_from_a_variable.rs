use widint::ranged;

type Month = ranged!(1..=12);

fn main() {
    let n = 5;
    let _ = ranged!(Month; n);
}

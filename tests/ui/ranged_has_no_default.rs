use widint::ranged;

type Month = ranged!(1..=12);

fn main() {
    let _: Month = Default::default();
}

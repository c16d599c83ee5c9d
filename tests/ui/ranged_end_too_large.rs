use widint::ranged;

type Id = ranged!(0..=u128::MAX);

fn main() {
    let _ = Id::new(0);
}

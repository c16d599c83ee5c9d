use widint::ranged;

type Count = ranged!(1..);

fn main() {
    let _ = Count::new(1);
}

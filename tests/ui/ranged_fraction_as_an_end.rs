use widint::ranged;

type Gain = ranged!(0..=0.5);

fn main() {
    let _ = Gain::new(0);
}

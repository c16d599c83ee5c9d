use widint::{Int, int};

fn main() {
    let mut acc = Int::<24>::ZERO;
    acc += int!(12; 5);
}

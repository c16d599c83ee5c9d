use widint::ranged;

fn main() {
    let _ = ranged!(-5..=5; 0xF);
}

use widint::ranged;

fn main() {
    let _: Option<ranged!(12..=1)> = None;
}

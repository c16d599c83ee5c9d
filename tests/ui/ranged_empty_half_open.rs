use widint::ranged;

fn main() {
    let _: Option<ranged!(3..3)> = None;
}

use widint::Ranged;

struct Date {
    _month: Ranged<u8, 1, 12>,
}

fn main() {
    println!();
}

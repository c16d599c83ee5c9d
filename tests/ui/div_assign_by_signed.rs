use widint::int;

fn main() {
    let mut x = int!(8; 5);
    x /= 2;
}

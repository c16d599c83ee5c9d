use widint::{Wrapping, int, uint};

fn main() {
    let mut x = Wrapping(uint!(8; 5));
    x += Wrapping(int!(8; 5));
}

use widint::{Wrapping, uint};

fn main() {
    let mut x = Wrapping(uint!(8; 5));
    x += Wrapping(uint!(9; 5));
}

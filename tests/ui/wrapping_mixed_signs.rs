use widint::{Wrapping, int, uint};

fn main() {
    let _ = Wrapping(uint!(8; 5)) + Wrapping(int!(8; 5));
}

use widint::{Wrapping, uint};

fn main() {
    let _ = -Wrapping(uint!(8; 5));
}

use widint::{Saturating, uint};

fn main() {
    let _ = -Saturating(uint!(8; 5));
}

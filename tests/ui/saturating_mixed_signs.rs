use widint::{Saturating, int, uint};

fn main() {
    let _ = Saturating(int!(8; 5)) * Saturating(uint!(8; 5));
}

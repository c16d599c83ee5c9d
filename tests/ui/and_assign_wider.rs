use widint::{int, uint};

fn main() {
    let mut x = int!(8; 5);
    x &= uint!(8; 1);
}

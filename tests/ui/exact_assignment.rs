use widint::{exact, uint};

fn main() {
    let x = uint!(8; 5);
    let _ = exact!(x += 1);
}

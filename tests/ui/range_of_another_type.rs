use widint::{UInt, uint};

fn main() {
    let _ = UInt::<4>::range(uint!(8; 1)..);
}

use widint::{Int, fixed};

fn main() {
    let _ = fixed!(Int<16>; 5);
}

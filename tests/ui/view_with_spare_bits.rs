use widint::{slice, uint};

fn main() {
    let _ = slice::as_primitives(&uint!(12; [5]));
}

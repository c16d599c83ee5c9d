use widint::slice;

fn main() {
    let _ = slice::from_primitives(&[5usize]);
}

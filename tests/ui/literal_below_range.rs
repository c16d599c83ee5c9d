use widint::int;

fn main() {
    let _ = int!(4; [7, -9]);
}

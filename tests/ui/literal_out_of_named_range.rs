use widint::int;

fn main() {
    const N: usize = 4;
    let _ = int!(N; 8);
}

use widint::int;

fn main() {
    let _ = int!(8; 0x100);
}

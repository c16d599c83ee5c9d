use widint::uint;

fn main() {
    let five = 5;
    let _ = uint!(8; five);
}

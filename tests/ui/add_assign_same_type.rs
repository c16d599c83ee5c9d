use widint::uint;

fn main() {
    let mut acc = uint!(8; 5);
    acc += acc;
}

use widint::uint;

fn main() {
    let mut count = uint!(8; 5);
    count -= 1;
}

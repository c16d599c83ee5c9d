use widint::uint;

fn main() {
    let mut x = uint!(8; 5);
    x <<= 3;
}

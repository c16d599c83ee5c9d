use widint::uint;

fn main() {
    let _ = uint!(8;);
}

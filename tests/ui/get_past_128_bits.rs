use widint::uint;

fn main() {
    let _ = uint!(129; 5).get();
}

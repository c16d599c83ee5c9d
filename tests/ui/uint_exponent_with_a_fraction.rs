use widint::uint;

fn main() {
    let _ = uint!(12; 1.25e1);
}

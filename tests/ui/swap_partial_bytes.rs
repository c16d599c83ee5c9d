use widint::uint;

fn main() {
    let _ = uint!(12; 5).swap_bytes();
}

use widint::uint;

fn main() {
    let _ = uint!(17; 1).widen::<usize>();
}

use widint::uint;

fn main() {
    let _: u8 = uint!(9; 400).into();
}

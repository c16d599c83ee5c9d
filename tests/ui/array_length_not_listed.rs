use widint::array;

fn main() {
    let _ = array::sum(&[0u8; 3000]);
}

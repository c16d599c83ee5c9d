use widint::UInt;

fn main() {
    let _ = UInt::<7>::from(200u8);
}

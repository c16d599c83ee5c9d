use widint::{UInt, packed};

fn main() {
    let _ = packed::read_be::<UInt<12>>(&[0xAB, 0xC0]);
}

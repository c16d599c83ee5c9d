use widint::{UInt, uint};

fn main() {
    assert_eq!(uint!(8; 200).fit::<UInt<9>>(), 200);
}

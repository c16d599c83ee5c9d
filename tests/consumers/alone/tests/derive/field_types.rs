//! Each kind of type, and each kind of expression in one.

use widint::{BitPack, UInt, uint};

const N: usize = 3;

#[test]
fn a_width_may_be_a_sum() {
    #[derive(BitPack)]
    struct Sum(UInt<{ N + 1 }>, bool);

    assert_eq!(Sum(uint!(4; 9), true).pack(), uint!(5; 0x19));
}

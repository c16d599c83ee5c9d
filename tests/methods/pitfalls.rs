//! Mistakes that similar libraries have shipped, one case each. The other test files cover each
//! kind on both sides of every storage boundary.

use widint::{BitPack, Int, UInt, exact, int, uint};

#[test]
fn shift_counts_are_not_masked_or_cut() {
    assert_eq!(uint!(192; 1).wrapping_shl(192), 1);
    assert_eq!(UInt::<64>::MAX >> (1u64 << 32), 0);
    assert_eq!(int!(256; -1) >> 0, -1);
}

#[test]
fn the_storage_does_not_show() {
    assert_eq!(uint!(4; 10).cast_signed(), -6);
    assert_eq!(uint!(5; 0).leading_zeros(), 5);
    assert!(UInt::<60>::from_le_slice(&[0xFF; 8]).is_err());
}

#[test]
fn division() {
    let remainder: Int<9> = int!(16; 199) % uint!(8; 200);
    assert_eq!(remainder, 199);
    let (quotient, remainder) = exact!((1 << 128) + 1).div_rem(exact!((1 << 64) + 1));
    assert!(quotient == u64::MAX && remainder == 2);
}

#[test]
fn constants_need_not_fit_the_type() {
    assert_eq!(uint!(2; 3).ilog10(), 0);
    assert_eq!(UInt::<2048>::new(f64::NAN), None);
}

#[test]
fn text() {
    assert!(["", "-", "0x", "_"].iter().all(|text| text.parse::<Int<200>>().is_err()));
    assert_eq!(format!("{:0>4} {:0>4}", uint!(8; 10), uint!(200; 10)), "0010 0010");
}

#[test]
fn a_negative_field_stays_in_its_bits() {
    #[derive(BitPack)]
    struct Pair(Int<16>, Int<16>);
    assert_eq!(Pair(int!(16; -1), Int::ZERO).pack(), 0x0000_FFFF);
}

#[test]
fn inference_in_unrelated_code_survives() {
    let len: usize = 3;
    assert!(len < 5u8.into());
    // `schemars` links `serde_json`, whose own `PartialEq<Value> for u32` makes this ambiguous.
    #[cfg(not(feature = "schemars"))]
    assert_eq!(7u32, 7u8.into());
    assert_eq!(num_bigint::BigInt::from(5), 5.into());
    let items = Vec::from(["a", "bc"]);
    assert_eq!((0..2).map(|i| items[i].len()).sum::<usize>(), len);
}

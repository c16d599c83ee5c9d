//! Programs that use none of our types. Linking this crate, with any feature, must not upset them.

use std::collections::HashMap;
use std::hint::black_box;

use widint as _;

#[test]
fn an_ordering_gives_into_its_target() {
    macro_rules! check {
        ($($t:ty)*) => {$(
            let len: $t = black_box(3);
            assert!(len < 5u8.into() && len >= true.into() && len.partial_cmp(&5u8.into()).is_some());
            assert!(len < "5".parse().unwrap() && len > Default::default());
        )*};
    }
    check!(u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
    assert!(black_box(3u8) > true.into() && black_box(3i8) > true.into());
    assert!(black_box(3.0f64) < 5u8.into() && black_box(3.0f32) < 5u8.into());
}

/// serde_json, which these tests link, compares its `Value` with each of the other primitives.
#[test]
fn an_equality_gives_into_its_target() {
    assert!(black_box(5u128) == 5u8.into() && black_box(5i128) == 5u8.into());
}

#[test]
#[allow(clippy::needless_range_loop, reason = "the index is the point")]
fn a_bare_index_is_a_usize() {
    let (mut array, mut vector) = ([1u8, 3, 7], vec![1u8, 3, 7]);
    for i in 0..3 {
        array[i] += vector[i];
        vector[i] += array[..][i];
    }
    let i = 2;
    assert_eq!((array[i], vector[i - 1], array[0].count_ones(), vector[1..].len()), (14, 9, 1, 2));
    assert_eq!(HashMap::from([(1, 2)])[&1], 2);
}

#[test]
fn arithmetic_among_primitives_keeps_its_types() {
    let (byte, mut word) = (black_box(3u8), black_box(3u32));
    assert_eq!((byte + 1).count_ones() + (2 * byte).count_ones() + (byte - 1).count_ones(), 4);
    assert_eq!(((byte / 2) | (byte % 2) ^ (byte & 2) >> 1).count_ones(), 1);
    word += 1;
    word *= 2;
    word <<= 1;
    assert_eq!(word, 16);
}

#[test]
fn sums_of_primitives_keep_their_types() {
    let total: u8 = [1, 2].iter().sum();
    let product: u64 = (1..=20).product();
    assert_eq!((total, product), (3, 2_432_902_008_176_640_000));
}

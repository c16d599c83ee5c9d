//! The forms in halves, on any target, against `u128`.

use std::vec::Vec;

use super::{halves, join, split};

/// Every limb whose halves are at an edge, and some that are not.
fn limbs() -> Vec<u64> {
    let edges = [0, 1, 2, 0x7fff_ffff, 0x8000_0000, 0x8000_0001, 0xffff_fffe, 0xffff_ffff];
    let pairs = edges.iter().flat_map(|high| edges.map(|low| high << 32 | low));
    let scattered = (1..=64u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (i % 4 * i / 4));
    pairs.chain(scattered).collect()
}

fn for_each_pair(check: impl Fn(u64, u64)) {
    let limbs = limbs();
    limbs.iter().for_each(|&a| limbs.iter().for_each(|&b| check(a, b)));
}

#[test]
fn products_in_halves() {
    for_each_pair(|a, b| {
        for (c, d) in [(0, 0), (u64::MAX, u64::MAX), (a, !b), (b, 1), (0xffff_ffff, a)] {
            let exact = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
            assert_eq!(halves::mul_add(a, b, c, d), split(exact), "{a} * {b} + {c} + {d}");
        }
    });
}

#[test]
fn funnels_in_halves() {
    for_each_pair(|high, low| {
        for shift in [0, 1, 31, 32, 33, 63, 64, 65, 200] {
            let both = join(high, low);
            assert_eq!(halves::funnel_left(high, low, shift), split(both << (shift % 64)).1);
            assert_eq!(halves::funnel_right(high, low, shift), split(both >> (shift % 64)).0);
        }
    });
}

#[test]
fn quotients_in_halves() {
    for_each_pair(|a, d| {
        let d = d.max(1);
        let multiple = u128::from(a) * u128::from(d);
        let around = [multiple, multiple.saturating_sub(1), multiple + u128::from(d - 1)];
        for x in around.into_iter().chain([join(d - 1, a), join(a % d, !a), join(a % d, 0)]) {
            let (low, high) = split(x);
            assert_eq!(u128::from(halves::quotient(high, low, d)), x / u128::from(d), "{x} / {d}");
        }
    });
}

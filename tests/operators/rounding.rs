//! `div_round`, `shift_right_round` and `strict`, against `num-bigint`.

use widint::RoundMode::*;
use widint::width::Count;
use widint::{Bits, Int, Sign, UInt, Width, int, uint};

use crate::common::rounding::{MODES, rounded};
use crate::common::{Type, big, make, panic_of, two_to, typed};

#[test]
fn the_oracle_gives_the_documented_table() {
    let table = [
        [2, 2, 2, 3, -3, -3],
        [3, 3, 3, 4, -2, -2],
        [2, 2, 2, 3, -2, -2],
        [3, 3, 3, 4, -3, -3],
        [3, 3, 3, 3, -3, -3],
        [2, 2, 3, 3, -2, -3],
        [2, 3, 3, 4, -2, -2],
        [2, 2, 3, 3, -2, -2],
        [2, 3, 3, 4, -2, -3],
        [2, 2, 3, 4, -2, -2],
        [2, 3, 3, 3, -2, -3],
    ];
    for (mode, row) in MODES.into_iter().zip(table) {
        let found = [22, 25, 28, 35, -22, -25].map(|x| rounded(&x.into(), &10.into(), mode));
        assert_eq!(found, row.map(Into::into), "{mode:?}");
    }
}

fn divisions<S: Sign, W: Width, T: Sign, V: Width>() {
    let (left, right) = (Type::of::<S, W>(), Type::of::<T, V>());
    for y in right.values(2).into_iter().filter(|y| *y != 0.into()) {
        let mut dividends = left.values(2);
        // Ties, and their neighbours.
        let tie = left.max() / &y * &y - &y / 2;
        dividends.extend([-1, 0, 1].into_iter().flat_map(|k| [&tie + k, k - &tie]));
        for x in dividends.iter().filter(|x| left.holds(x)) {
            let (a, b) = (make::<S, W>(x), make::<T, V>(&y));
            for mode in MODES {
                let expected = (typed(a / b).0, rounded(x, &y, mode));
                assert_eq!(typed(a.div_round(b, mode)), expected, "{x} / {y}, {mode:?}");
            }
        }
    }
}

#[test]
fn every_small_quotient() {
    for_pairs!(divisions: [1 5] x [1 4]);
}

#[test]
fn quotients_at_the_storage_boundaries() {
    for_pairs!(divisions: [8 31] x [8]);
    for_pairs!(divisions: [32 63 64] x [32]);
    for_pairs!(divisions: [127 128] x [65]);
    for_pairs!(divisions: [129 191 192] x [128]);
    for_pairs!(divisions: [64 256] x [129]);
}

fn shift<S: Sign, W: Width, const K: usize>()
where
    Bits<K>: Count,
{
    let (ty, unit) = (Type::of::<S, W>(), two_to(K as u32));
    let mut values = ty.values(4);
    if ty.bits <= 9 {
        values = (0..1 << ty.bits).map(|k| ty.min() + k).collect();
    }
    let ties: Vec<_> = values.iter().map(|x| x / &unit * &unit + &unit / 2).collect();
    values.extend(ties.iter().flat_map(|tie| [tie - 1, tie + 0, tie + 1]));
    for x in values.iter().filter(|x| ty.holds(x)) {
        for mode in MODES {
            let (result, value) = typed(make::<S, W>(x).shift_right_round::<K>(mode));
            assert_eq!(value, rounded(x, &unit, mode), "{ty:?} {x} >> {K}, {mode:?}");
            assert_eq!(result, Type { bits: ty.bits.saturating_sub(K as u32).max(1) + 1, ..ty });
        }
    }
}

#[test]
fn shifts() {
    macro_rules! cases {
        ($($n:literal by $($k:literal)*;)*) => {$($(
            shift::<widint::Unsigned, width!($n), $k>();
            shift::<widint::Signed, width!($n), $k>();
        )*)*};
    }
    cases! {
        1 by 0 1 2; 7 by 1 6; 8 by 0 1 3 6 7 8 9; 9 by 1; 16 by 14; 17 by 2; 32 by 15 31; 33 by 1;
        64 by 31 62 64; 65 by 64; 128 by 1 64 127 200; 129 by 1 128; 256 by 64 65 255 257;
    }
}

#[test]
fn in_const_and_by_zero() {
    const TIE: (Int<8>, Int<6>) =
        (int!(8; -20).div_round(8u8, HalfEven), int!(8; -20).shift_right_round::<3>(HalfExpand));
    assert_eq!((big(TIE.0), big(TIE.1)), ((-2).into(), (-3).into()));
    for mode in MODES {
        assert_eq!(panic_of(|| uint!(8; 1).div_round(0u8, mode)), "attempt to divide by zero");
    }
}

#[test]
fn strict_keeps_the_value_or_panics() {
    const KEPT: UInt<5> = int!(200; 31).strict();
    assert_eq!((KEPT.strict::<u8>(), int!(12; -128).strict::<i8>()), (31, -128));
    assert_eq!(
        panic_of(|| int!(200; 32).strict::<UInt<5>>()),
        "`strict` met a value out of range for UInt<5> (0..=31)"
    );
    assert!(panic_of(|| int!(4; -1).strict::<u128>()).contains("UInt<128> (0..=2^128-1)"));
}

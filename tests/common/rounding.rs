//! Each rounding mode as its definition reads, on exact fractions.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use widint::RoundMode::{self, *};

pub const MODES: [RoundMode; 11] = [
    Floor, Ceil, Trunc, Expand, Odd, HalfFloor, HalfCeil, HalfTrunc, HalfExpand, HalfEven, HalfOdd,
];

/// `x / y` as an integer.
pub fn rounded(x: &BigInt, y: &BigInt, mode: RoundMode) -> BigInt {
    let (down, rest) = x.div_mod_floor(y);
    if rest == BigInt::ZERO {
        return down;
    }
    let against_half = (rest.magnitude() * 2u8).cmp(y.magnitude());
    let is_positive = down >= BigInt::ZERO;
    let goes_up = match (mode, against_half) {
        (Floor, _) | (HalfFloor, Ordering::Equal) => false,
        (Ceil, _) | (HalfCeil, Ordering::Equal) => true,
        (Trunc, _) | (HalfTrunc, Ordering::Equal) => !is_positive,
        (Expand, _) | (HalfExpand, Ordering::Equal) => is_positive,
        (Odd, _) | (HalfOdd, Ordering::Equal) => down.is_even(),
        (HalfEven, Ordering::Equal) => down.is_odd(),
        (_, order) => order == Ordering::Greater,
    };
    down + u8::from(goes_up)
}

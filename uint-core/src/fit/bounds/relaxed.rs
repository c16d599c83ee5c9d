//! Division by a constant, as a linear operation.
//!
//! `x / d` is `(x - r) / d` in exact fractions, for a remainder `r` that is less than `d` in size. With
//! `r` left free that is linear in `x`, so a variable stays pinned through it. The values at a corner
//! are then fractions: an interval of numerators over one denominator, which is the same at every
//! corner. Once no variable is pinned any more, the bounds round inward to whole numbers.

use super::failure::Failure;
use super::interval::Interval;
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::Op;
use crate::integer::rounding::mode::RoundMode;

/// A longer shift is not worth the long denominators.
const MOST_COUNT: i128 = 4096;

/// The signs that a dividend is known not to have. `/` goes toward zero, so they are those that the
/// remainder does not have either.
#[derive(Clone, Copy)]
pub(super) struct Signs {
    pub(super) never_negative: bool,
    pub(super) never_positive: bool,
}

impl Signs {
    pub(super) const UNKNOWN: Self = Self { never_negative: false, never_positive: false };
}

/// Numerators, and their denominator.
pub(super) type Fractions<const L: usize> = (Interval<L>, Bound<L>);

/// The bounds of `a op b`, for an operation that [`pins`](super::pins) takes to be linear. They are
/// `None` if a constant divisor or count is not one number that this can work with.
pub(super) const fn apply<const L: usize>(
    op: Op,
    (a, a_over): (&Interval<L>, &Bound<L>),
    (b, b_over): (&Interval<L>, &Bound<L>),
    signs: Signs,
) -> Result<Option<Fractions<L>>, Failure> {
    let count = if matches!(op, Op::Shr) && 0 < b.hi.near && b.hi.near <= MOST_COUNT {
        b.hi.near / 64
    } else {
        0
    };
    let ends = a.lo.len + a.hi.len + b.lo.len + b.hi.len;
    if ends + a_over.len + b_over.len + count as usize + 2 * SPARE > L {
        return Err(Failure::TooLarge);
    }
    let divisor = match op {
        Op::Mul | Op::Shl => return Ok(Some((Interval::apply(op, a, b), a_over.mul(b_over)))),
        Op::Add | Op::Sub | Op::Select => {
            let (a, b) = (times(a, b_over), times(b, a_over));
            let numerators = match op {
                Op::Add => a.add(&b),
                Op::Sub => a.sub(&b),
                _ => a.hull(&b),
            };
            return Ok(Some((numerators, a_over.mul(b_over))));
        }
        _ if !b.is_point() => return Ok(None),
        Op::Shr if 0 <= b.lo.near && b.lo.near <= MOST_COUNT => Bound::power(b.lo.near as u32),
        Op::Div | Op::DivEuclid if b.lo.near != 0 => b.lo,
        _ => return Ok(None),
    };
    let (size, truncates) = (divisor.abs(), matches!(op, Op::Div));
    let most = size.sub(&Bound::ONE).mul(a_over);
    let remainder = Interval {
        lo: if truncates && !signs.never_negative { most.neg() } else { Bound::ZERO },
        hi: if truncates && signs.never_positive { Bound::ZERO } else { most },
    };
    let rest = a.sub(&remainder);
    Ok(Some((if divisor.near < 0 { rest.neg() } else { rest }, a_over.mul(&size))))
}

const fn times<const L: usize>(values: &Interval<L>, positive: &Bound<L>) -> Interval<L> {
    match positive.near {
        1 => *values,
        _ => Interval { lo: values.lo.mul(positive), hi: values.hi.mul(positive) },
    }
}

/// The whole numbers among some fractions. There is one, unless the step is never reached.
pub(super) const fn inward<const L: usize>(values: &Interval<L>, over: &Bound<L>) -> Interval<L> {
    let lo = values.lo.div_round(over, RoundMode::Ceil);
    Interval { lo, hi: values.hi.div_round(over, RoundMode::Floor).max(&lo) }
}

/// The nearest whole numbers around some fractions.
pub(super) const fn outward<const L: usize>(values: &Interval<L>, over: &Bound<L>) -> Interval<L> {
    Interval {
        lo: values.lo.div_round(over, RoundMode::Floor),
        hi: values.hi.div_round(over, RoundMode::Ceil),
    }
}

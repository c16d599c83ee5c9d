//! Square roots: Zimmermann, "Karatsuba square root" (1999).
//!
//! The root of the top half is the top half of the root. Its remainder over twice that root is the
//! low half, or one more.

use super::add::{add_assign, sub_assign};
use super::div::reciprocal::Reciprocal2;
use super::engine::Portable;
use super::word::{join, product, quotient, split};
use super::{bits, fill, less, part, part_mut, shift, tail_mut, unsigned};

/// The scratch space needed, in multiples of the length of the operand, which is at least three.
pub(crate) const SCRATCH: usize = 4;

/// `out = floor(sqrt(x))`, for an `x` above zero. `out` starts as zero.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn root(out: &mut [u64], x: &[u64], scratch: &mut [u64]) {
    let length = bits::length(x);
    let n = length.div_ceil(128) as usize;
    let half_shift = (128 * n as u32 - length) / 2;
    let (root, (scaled, scratch)) = (part_mut(out, 0, n), scratch.split_at_mut(2 * n));
    shift::left(scaled, unsigned(x), 2 * half_shift);
    root_rem(root, scaled, scratch);
    shift::right_assign(root, half_shift);
}

/// The root of `x`, which is twice as long and has one of its top two bits set. The remainder
/// replaces the low half of `x`, and its top bit is returned.
#[cfg_attr(debug_assertions, inline)]
const fn root_rem(root: &mut [u64], x: &mut [u64], scratch: &mut [u64]) -> bool {
    let n = root.len();
    if n == 1 {
        let over;
        (root[0], x[0], over) = two_limbs(x[1], x[0]);
        return over;
    }
    let (l, h) = (n / 2, n - n / 2);
    let (low, high) = root.split_at_mut(l);
    let over = root_rem(high, tail_mut(x, 2 * l), scratch);

    // The remainder is at most twice `high`. Dividing by `high` and halving keeps it normalised.
    let (top, mut wholes) = (part_mut(x, 2 * l, h), over as u64);
    if over {
        sub_assign(top, high);
    }
    if !less(unsigned(top), unsigned(high)) {
        sub_assign(top, high);
        wholes += 1;
    }
    if h == 1 {
        let quotient = quotient(x[2], x[1], high[0]);
        (low[0], x[1]) = (quotient, x[1].wrapping_sub(quotient.wrapping_mul(high[0])));
    } else {
        let divisor = Reciprocal2::new(high[h - 1], high[h - 2]);
        Portable.divide(low, part_mut(x, l, n), high, divisor, scratch);
    }
    let (rest, square) = x.split_at_mut(n);
    let mut carry = (low[0] & 1 != 0 && add_assign(tail_mut(rest, l), high)) as i32;
    shift::right_assign(low, 1);
    low[l - 1] |= wholes << 63;
    if wholes == 2 {
        // The estimate is one past what `low` holds, and so one too large.
        fill(low, u64::MAX);
        carry += add_assign(tail_mut(rest, l), high) as i32;
        carry += add_assign(tail_mut(rest, l), high) as i32;
    }

    if l == 1 {
        (square[0], square[1]) = split(product(low[0], low[0]));
    } else {
        Portable.square(part_mut(square, 0, 2 * l), low, scratch);
    }
    carry -= sub_assign(rest, part(square, 0, 2 * l)) as i32;
    if carry < 0 {
        carry += add_assign(rest, root) as i32;
        sub_assign(root, &[1]);
        carry += add_assign(rest, root) as i32;
    }
    carry != 0
}

/// The root of `high:low`, its remainder, and the remainder's top bit: the same step on half limbs.
#[inline]
const fn two_limbs(high: u64, low: u64) -> (u64, u64, bool) {
    let upper = high.isqrt();
    let estimate = ((high - upper * upper) << 31 | low >> 33) / upper;
    let mut root = (upper << 32).saturating_add(estimate);
    let (mut rest, negative) = join(high, low).overflowing_sub(product(root, root));
    if negative {
        root -= 1;
        rest = rest.wrapping_add(2 * root as u128 + 1);
    }
    (root, rest as u64, rest >> 64 != 0)
}

//! Products: the choice of a method, and the steps that the methods share.

pub(crate) mod karatsuba;
mod strips;

use super::add::sub_assign;
use super::engine::Portable;
use super::engine::rows::add_row;
use super::word::{add_carry, funnel_left, mul_add, product, split};
use super::{Value, part_mut};

/// The fewest limb products that repay the test for small factors.
pub(crate) const SPARSE_THRESHOLD: usize = 36;

/// Whether a factor's top two limbs are unused. One would be by chance, just above a limb's width.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn is_sparse(a: Value<'_>) -> bool {
    matches!(a.limbs, [_, .., x, y] if (*x ^ a.fill) | (*y ^ a.fill) == 0)
}

/// Whether a factor is from 0 to 2^128 - 1.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn is_tiny(a: Value<'_>) -> bool {
    a.fill == 0 && super::ends_within(a, 2)
}

/// `acc = acc * x + carry`. Returns the carry.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn scale(acc: &mut [u64], x: u64, mut carry: u64) -> u64 {
    each!(for i in 0..acc.len() {
        (acc[i], carry) = mul_add(acc[i], x, 0, carry);
    });
    carry
}

/// `out = a * b`, computing only the limbs that `out` has. `out` must start as zero.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) {
    Portable.inlined_schoolbook(out, a, b);
}

/// `out = 2 * out + the sum of a[i]^2 * 2^(128 i)`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn double_and_add_squares(out: &mut [u64], a: &[u64]) {
    let pairs = part_mut(out.as_chunks_mut::<2>().0, 0, a.len());
    let (mut below, mut carry) = (0, false);
    each!(for i in 0..a.len() {
        let ([x, y], (low, high)) = (pairs[i], split(product(a[i], a[i])));
        let doubled = [funnel_left(x, below, 1), funnel_left(y, x, 1)];
        (pairs[i][0], carry) = add_carry(doubled[0], low, carry);
        (pairs[i][1], carry) = add_carry(doubled[1], high, carry);
        below = y;
    });
}

/// Montgomery's reduction, for the limbs of `t` from `first` on: adds the multiple of `m` that
/// clears the low half. `inverse` is `-1 / m[0]`. `carry` is due at limb `first` of the high half,
/// and the one out of its top is returned.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn clear_rows(t: &mut [u64], m: &[u64], inverse: u64, first: usize, mut carry: bool) -> bool {
    each!(for i in first..m.len() {
        let x = t[i].wrapping_mul(inverse);
        let high = add_row(part_mut(t, i, m.len()), m, x);
        (t[i + m.len()], carry) = add_carry(t[i + m.len()], high, carry);
    });
    carry
}

/// Turns the product of two bit patterns into the product of their two's complement values.
///
/// A negative `a` is its pattern minus 2^(64 len), so the product is too large by `b` at that
/// offset. `out` is no longer than both operands together, so no third term remains.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn apply_signs(out: &mut [u64], a: Value<'_>, b: Value<'_>) {
    if a.fill != 0 && a.limbs.len() < out.len() {
        sub_assign(out.split_at_mut(a.limbs.len()).1, b.limbs);
    }
    if b.fill != 0 && b.limbs.len() < out.len() {
        sub_assign(out.split_at_mut(b.limbs.len()).1, a.limbs);
    }
}

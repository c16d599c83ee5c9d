//! Division of two's complement values whose lengths are known only at run time.

use super::{SHORT, by_short, recursive};
use crate::limbs::{Value, add, copy, fill, trimmed, unsigned};

/// The scratch space that [`divide_sizes`] needs for operands of these lengths.
#[inline]
pub(crate) const fn division_scratch(a: usize, b: usize) -> usize {
    2 * a + b + if b < recursive::THRESHOLD { 0 } else { recursive::SCRATCH * b }
}

/// The sizes of the quotient and the remainder of `a / b`, where `b` is not zero, and limbs as long
/// as `b` to work in. All three lie in the scratch space.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn divide_sizes<'a>(
    a: Value<'_>,
    b: Value<'_>,
    scratch: &'a mut [u64],
) -> (&'a mut [u64], &'a mut [u64], &'a mut [u64]) {
    let (q, scratch) = scratch.split_at_mut(a.limbs.len());
    let (u, scratch) = scratch.split_at_mut(a.limbs.len());
    let (v, scratch) = scratch.split_at_mut(b.limbs.len());
    fill(q, 0);
    with_sign(u, a, a.fill != 0);
    with_sign(v, b, b.fill != 0);
    let (mut short, dividend, divisor) = ([0; SHORT], trimmed(u), trimmed(v));
    if divisor.len() > SHORT {
        recursive::div_rem(q, u, v, scratch);
    } else if divisor.len() <= dividend.len() {
        by_short(q, &mut short, dividend, divisor);
        copy(u, unsigned(&short));
    }
    (q, u, v)
}

/// `out = a`, or `-a`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn with_sign(out: &mut [u64], a: Value<'_>, negate: bool) {
    copy(out, a);
    add::negate_if(out, negate);
}

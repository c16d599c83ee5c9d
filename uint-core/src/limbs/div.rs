//! Long division, a limb at a time: Knuth's algorithm D (TAOCP 4.3.1), with each quotient limb
//! estimated from three dividend limbs by a reciprocal.

use super::add::add_assign;
use super::engine::Portable;
use super::reciprocal::{Reciprocal, Reciprocal2};
use super::word::{funnel_left, join, split};
use super::{fill, part, part_mut, shift, significant, tail_mut};

/// The longest divisor that has a copy of the algorithm to itself.
pub(crate) const SHORT: usize = 4;

/// Divides `u` by `v`, which is not zero. The quotient goes to `q`, which starts as zero and is as
/// long as `u`. The remainder replaces `u`, and `v` is spoilt.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn div_rem(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    let (m, n) = (significant(u), significant(v));
    if m >= n {
        div_rem_trimmed(part_mut(q, 0, m), part_mut(u, 0, m), part_mut(v, 0, n));
    }
}

/// [`div_rem`] for operands without leading zeros, of which `u` is no shorter.
///
/// With a short divisor, the loops' own overhead would match their work. So each short length gets
/// a copy of the algorithm in which it is a constant.
pub(crate) const fn div_rem_trimmed(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    match v.len() {
        1 => by_limb(q, u, v[0]),
        2 => by_limbs(q, u, part_mut(v, 0, 2)),
        3 => by_limbs(q, u, part_mut(v, 0, 3)),
        4 => by_limbs(q, u, part_mut(v, 0, 4)),
        _ => by_limbs(q, u, v),
    }
}

const fn by_limb(q: &mut [u64], u: &mut [u64], v: u64) {
    let shift = v.leading_zeros();
    let divisor = Reciprocal::new(v << shift);
    let mut rest = funnel_left(0, u[u.len() - 1], shift);
    each!(i in rev 0..u.len() => {
        let below = if i > 0 { u[i - 1] } else { 0 };
        (q[i], rest) = divisor.divide(rest, funnel_left(u[i], below, shift));
        u[i] = 0;
    });
    u[0] = rest >> shift;
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_limbs(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    let (m, n) = (u.len(), v.len());
    let shift = v[n - 1].leading_zeros();
    shift::left_assign(v, shift);
    let divisor = Reciprocal2::new(v[n - 1], v[n - 2]);
    let spill = shift::left_assign(u, shift);

    // The first quotient limb is often plainly zero.
    let skip = spill == 0 && u[m - 1] < v[n - 1];
    let mut top = if skip { join(u[m - 1], u[m - 2]) } else { join(spill, u[m - 1]) };
    each!(j in rev 0..m - n + !skip as usize => {
        (q[j], top) = Portable.divide_step(top, part_mut(u, j, n), v, divisor);
    });
    (u[n - 2], u[n - 1]) = split(top);
    fill(tail_mut(u, n), 0);
    shift::right_assign(part_mut(u, 0, n), shift);
}

on_each_engine! {
    /// One limb of the quotient by a normalised `v`, and the next `top`.
    ///
    /// The top two limbs of the running remainder stay in registers, as `top`. `window` is as long
    /// as `v`, and has the limbs below them, and then one that is free.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn divide_step(
        self,
        top: u128,
        window: &mut [u64],
        v: &[u64],
        divisor: Reciprocal2,
    ) -> (u64, u128) {
        let n = v.len();
        if top == divisor.d {
            return (u64::MAX, subtract_largest(top, window, v));
        }
        let (estimate, rest) = divisor.divide(top, window[n - 2]);
        let (lower, v_lower) = (part_mut(window, 0, n - 2), part(v, 0, n - 2));
        let (rest, negative) = rest.overflowing_sub(self.sub_row(lower, v_lower, estimate) as u128);
        if negative {
            // The estimate was one too large: add the divisor back.
            core::hint::cold_path();
            let carry = add_assign(lower, v_lower);
            return (estimate - 1, rest.wrapping_add(divisor.d).wrapping_add(carry as u128));
        }
        (estimate, rest)
    }
}

/// The step whose estimate would be 2^64. The quotient limb is then known to be one less.
#[cold]
const fn subtract_largest(top: u128, window: &mut [u64], v: &[u64]) -> u128 {
    let n = v.len();
    window[n - 1] = top as u64;
    Portable.sub_row(window, v, u64::MAX);
    join(window[n - 1], window[n - 2])
}

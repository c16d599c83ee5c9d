//! Division by a long divisor, in the time of a few products.
//!
//! Each half of the quotient is estimated from the top of the divisor, by the same method, and one
//! product corrects it: Burnikel and Ziegler, "Fast recursive division" (1998).
//!
//! Without the remainder, the last `k` limbs of the quotient need only the top `k + 1` of the
//! divisor. That halves the work, and what is left of the remainder nearly always proves the result.

use super::reciprocal::Reciprocal2;
use crate::limbs::add::{add_assign, sub_assign};
use crate::limbs::engine::Portable;
use crate::limbs::word::{join, split};
use crate::limbs::{
    fill, less, part, part_mut, shift, significant, tail, tail_mut, trimmed, unsigned,
};

/// The shortest divisor for which halving is faster than single limbs, given a quotient half as long.
pub(crate) const THRESHOLD: usize = 32;
/// The same without the remainder.
const QUOTIENT_THRESHOLD: usize = 80;

/// The scratch space needed, in multiples of the divisor's length. A divisor below [`THRESHOLD`]
/// needs none.
pub(crate) const SCRATCH: usize = 4;

/// What [`is_too_large`] needs, in multiples of the dividend's length.
pub(crate) const CHECK_SCRATCH: usize = 5;

on_each_engine!(
    /// Divides `u` by `v`, which has from two limbs to as many as `u`, and no leading zero.
    /// `q` is as long as `u`, and starts as zero. The remainder replaces `u`, and `v` is spoilt.
    pub(crate) fn div_rem(self, q: &mut [u64], u: &mut [u64], v: &mut [u64], scratch: &mut [u64]) {
        let (k, n) = (u.len() - v.len(), v.len());
        let shift = v[n - 1].leading_zeros();
        let divisor = self.first_step(q, u, v);
        self.divide(part_mut(q, 0, k), u, v, divisor, scratch);
        fill(tail_mut(u, n), 0);
        shift::right_assign(part_mut(u, 0, n), shift);
    }

    /// As `div_rem`, but spoils `u` too. Returns `false` if the quotient may be one too large.
    pub(crate) fn quotient(
        self,
        q: &mut [u64],
        u: &mut [u64],
        v: &mut [u64],
        scratch: &mut [u64],
    ) -> bool {
        let len = u.len() - v.len();
        let divisor = self.first_step(q, u, v);
        self.estimate(part_mut(q, 0, len), u, v, divisor, scratch)
    }

    /// Normalises the operands, and finds the top limb of the quotient.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_step(self, q: &mut [u64], u: &mut [u64], v: &mut [u64]) -> Reciprocal2 {
        let (m, n) = (u.len(), v.len());
        let (shift, mut spill) = (v[n - 1].leading_zeros(), 0);
        if shift != 0 {
            shift::left_assign(v, shift);
            spill = shift::left_assign(u, shift);
        }
        let divisor = Reciprocal2::new(v[n - 1], v[n - 2]);
        if spill != 0 || u[m - 1] >= v[n - 1] {
            let top = join(spill, u[m - 1]);
            let (limb, top) = self.divide_step(top, tail_mut(u, m - n), v, divisor);
            (q[m - n], (u[m - 2], u[m - 1])) = (limb, split(top));
        }
        divisor
    }

    /// Divides `u`, which is as long as `q` and `v` together, and whose top is below the normalised
    /// `v`. The remainder replaces its low limbs, and the others are spoilt.
    pub(in crate::limbs) fn divide(
        self,
        q: &mut [u64],
        u: &mut [u64],
        v: &[u64],
        divisor: Reciprocal2,
        scratch: &mut [u64],
    ) {
        let (k, n) = (q.len(), v.len());
        if n < THRESHOLD || k < THRESHOLD / 2 || scratch.is_empty() {
            let mut top = join(u[k + n - 1], u[k + n - 2]);
            each!(for j in (0..k).rev() {
                (q[j], top) = self.divide_step(top, part_mut(u, j, n), v, divisor);
            });
            (u[n - 2], u[n - 1]) = split(top);
            return;
        }
        if k >= n {
            let (low, high) = q.split_at_mut(k / 2);
            self.divide(high, tail_mut(u, k / 2), v, divisor, scratch);
            return self.divide(low, part_mut(u, 0, k / 2 + n), v, divisor, scratch);
        }
        let (v_low, v_top) = v.split_at(n - k);
        let mut carry = false;
        if less(unsigned(tail(u, n)), unsigned(v_top)) {
            self.divide(q, tail_mut(u, n - k), v_top, divisor, scratch);
        } else {
            // The tops are equal, so the estimate is the largest that `q` holds.
            fill(q, u64::MAX);
            carry = add_assign(part_mut(u, n - k, k), v_top);
        }
        let (rest, (product, scratch)) = (part_mut(u, 0, n), scratch.split_at_mut(n));
        self.multiply(product, v_low, q, scratch);
        let mut negative = sub_assign(rest, product) && !carry;
        while negative {
            sub_assign(q, &[1]);
            negative = !add_assign(rest, v);
        }
    }

    /// As `divide`, but leaves no remainder. Returns `false` if the quotient may be one too large.
    ///
    /// Each step leaves out less than one unit of the remainder's top limb. So if that limb ends no
    /// smaller than the number of steps, the true remainder is not negative.
    pub(super) fn estimate(
        self,
        q: &mut [u64],
        u: &mut [u64],
        v: &[u64],
        divisor: Reciprocal2,
        scratch: &mut [u64],
    ) -> bool {
        let (mut k, n) = (q.len(), v.len());
        while k >= QUOTIENT_THRESHOLD && n >= QUOTIENT_THRESHOLD {
            let (v, low) = (tail(v, n.saturating_sub(k + 1)), k / 2);
            let u = part_mut(u, low + n - v.len(), k - low + v.len());
            if !less(unsigned(tail(u, k - low)), unsigned(v)) {
                fill(part_mut(q, 0, k), u64::MAX);
                return true;
            }
            self.divide(part_mut(q, low, k - low), u, v, divisor, scratch);
            k = low;
        }
        if k >= n {
            self.divide(
                part_mut(q, n - 1, k - n + 1),
                part_mut(u, n - 1, k + 1),
                v,
                divisor,
                scratch,
            );
            k = n - 1;
        }
        // Every window now starts at the same limb, and each is one shorter than the last.
        let (u, v) = (part_mut(u, n - 2, k + 2), part(v, n - k - 1, k + 1));
        let (low, mut top) = (part_mut(q, 0, k), join(u[k + 1], u[k]));
        each!(for j in (0..k).rev() {
            let (window, v) = (part_mut(u, 0, j + 2), part(v, k - 1 - j, j + 2));
            if top == divisor.d && has_reached(window, v) {
                fill(part_mut(low, 0, j + 1), u64::MAX);
                return true;
            }
            (low[j], top) = self.divide_step(top, window, v, divisor);
        });
        split(top).1 >= q.len() as u64
    }
);

/// Whether a remainder whose top two limbs are those of `v` has all its others too. That can only
/// be once `v` is cut short, and every limb of the quotient that is left is then the largest.
#[cold]
#[cfg_attr(debug_assertions, inline)]
const fn has_reached(window: &[u64], v: &[u64]) -> bool {
    !less(unsigned(part(window, 1, v.len() - 2)), unsigned(part(v, 0, v.len() - 2)))
}

/// Whether `q * v > u`, for a quotient that may be one too large.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn is_too_large(q: &[u64], u: &[u64], v: &[u64], scratch: &mut [u64]) -> bool {
    let (q, v) = (trimmed(q), trimmed(v));
    let (product, scratch) = scratch.split_at_mut(q.len() + v.len());
    on_fastest!(|engine| engine.multiply(product, q, v, scratch));
    less(unsigned(u), unsigned(product))
}

/// [`div::div_rem`](super::div_rem), for operands that may be long.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn div_rem(q: &mut [u64], u: &mut [u64], v: &mut [u64], scratch: &mut [u64]) {
    let (m, n) = (significant(u), significant(v));
    if n <= super::SHORT || m < n {
        return super::div_rem(q, u, v);
    }
    Portable.div_rem(q, part_mut(u, 0, m), part_mut(v, 0, n), scratch);
}

/// The same, on the fastest engine.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn fast_div_rem(q: &mut [u64], u: &mut [u64], v: &mut [u64], scratch: &mut [u64]) {
    let (m, n) = (significant(u), significant(v));
    if n <= super::SHORT || m < n {
        return super::div_rem(q, u, v);
    }
    on_fastest!(|engine| engine.div_rem(q, &mut u[..m], &mut v[..n], scratch));
}

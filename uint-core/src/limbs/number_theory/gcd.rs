//! Greatest common divisors and inverses, by Lehmer's method (TAOCP 4.5.2).
//!
//! Euclid's steps on the top 128 bits gather in a matrix, which then takes about 60 bits off the
//! whole operands in one pass. Any matrix of determinant 1 keeps the divisor, so the steps need only
//! stop while the operands are sure to stay positive.

use crate::limbs::add::{add_assign, sub_from};
use crate::limbs::div::recursive;
use crate::limbs::engine::Portable;
use crate::limbs::word::{funnel_left, join, product, split};
use crate::limbs::{copy, fill, less, max, min, part, part_mut, significant, trimmed, unsigned};

/// The scratch space needed, in multiples of the operands' length.
pub(crate) const SCRATCH: usize = 2 + recursive::SCRATCH;

/// The steps from `(a, b)` to `(aa * a - ab * b, bb * b - ba * a)`.
#[derive(Clone, Copy)]
struct Steps {
    aa: u64,
    ab: u64,
    ba: u64,
    bb: u64,
}

/// `yes` if the mask is all ones, and `no` if it is zero. A branch would be as good as random.
#[inline(always)]
const fn pick<const K: usize>(mask: u64, yes: [u64; K], mut no: [u64; K]) -> [u64; K] {
    each!(for i in 0..K {
        no[i] ^= (yes[i] ^ no[i]) & mask;
    });
    no
}

/// Euclid's steps for as long as both values stay at `floor` or above. Each value is followed by its
/// cofactors, whose signs are opposite to the other's, so that their sizes add.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn euclid<const K: usize>(floor: u64, a: [u64; K], b: [u64; K]) -> ([u64; K], [u64; K]) {
    if a[0] < floor || b[0] < floor {
        return (a, b);
    }
    // `x` is the larger. It stands for `b` if `swapped` is all ones.
    let mut swapped = ((a[0] < b[0]) as u64).wrapping_neg();
    let (mut x, mut y) = (pick(swapped, b, a), pick(swapped, a, b));
    let (mut dividend, mut skipped) = (x[0], 0u64);
    loop {
        let (q, rest) = ((dividend / y[0]).wrapping_add(skipped), dividend % y[0]);
        // This step, and the next if its quotient is 1.
        let (mut first, mut second) = ([rest; K], [y[0] - rest; K]);
        each!(for i in 1..K {
            first[i] = x[i].wrapping_add(q.wrapping_mul(y[i]));
            second[i] = y[i].wrapping_add(first[i]);
        });
        let least = if second[0] < rest { second[0] } else { rest };
        if least < floor {
            x = pick(((rest < floor) as u64).wrapping_neg(), x, first);
            return (pick(swapped, y, x), pick(swapped, x, y));
        }
        // Two quotients in five are 1. Taking those at once saves their divisions, which are what
        // each turn waits for. The next dividend is then too large by its divisor.
        (dividend, skipped) = (y[0], ((y[0] >> 1).wrapping_sub(rest) as i64 >> 63) as u64);
        (x, y) = (pick(skipped, first, y), pick(skipped, second, first));
        (y[0], swapped) = (least, swapped ^ !skipped);
    }
}

impl Steps {
    /// The steps until one value divides the other, and those values.
    #[inline(always)]
    const fn to_the_end(a: u64, b: u64) -> (Self, u64, u64) {
        let ([a, aa, ab], [b, ba, bb]) = euclid(1, [a, 1, 0], [b, 0, 1]);
        (Self { aa, ab, ba, bb }, a, b)
    }

    /// The steps down to 2^33. Each entry is then at most 2^31, so two share a word.
    #[inline(always)]
    const fn round(a: u64, b: u64) -> Self {
        let ([_, x], [_, y]) = euclid(1 << 33, [a, 1], [b, 1 << 32]);
        Self { aa: x as u32 as u64, ab: x >> 32, ba: y as u32 as u64, bb: y >> 32 }
    }

    /// Steps that suit any values with these top 128 bits, if there are any.
    ///
    /// Each of two rounds works on 64 bits and stops at 2^33, so the bits that it ignores move a
    /// result by less than a quarter. Both results end above 2^65, and so each entry below 2^63.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn of_tops(a: u128, b: u128, once: bool) -> Option<Self> {
        let m = Self::round(split(a).1, split(b).1);
        if m.ab | m.ba == 0 {
            return None;
        } else if once {
            return Some(m);
        }
        let (a, b) = (
            a.wrapping_mul(m.aa as u128).wrapping_sub(b.wrapping_mul(m.ab as u128)),
            b.wrapping_mul(m.bb as u128).wrapping_sub(a.wrapping_mul(m.ba as u128)),
        );
        let shift = 64 - (split(a | b).1 | 1 << 32).leading_zeros();
        let n = Self::round((a >> shift) as u64, (b >> shift) as u64);
        Some(Self {
            aa: n.aa * m.aa + n.ab * m.ba,
            ab: n.aa * m.ab + n.ab * m.bb,
            ba: n.ba * m.aa + n.bb * m.ba,
            bb: n.ba * m.ab + n.bb * m.bb,
        })
    }

    /// Steps for operands of one length, which is at least two limbs and has a top bit in one.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn of(a: &[u64], b: &[u64]) -> Option<Self> {
        let shift = (a[a.len() - 1] | b[a.len() - 1]).leading_zeros();
        // One round takes 90 bits down to a limb, whose steps need no rounds.
        Self::of_tops(top_bits(a, shift), top_bits(b, shift), a.len() == 2 && shift >= 38)
    }

    #[inline]
    const fn reduce(self, a: &mut [u64], b: &mut [u64]) {
        let b = part_mut(b, 0, a.len());
        let (mut x, mut y) = (0i128, 0i128);
        each!(for i in 0..a.len() {
            x = (x >> 64) + (product(self.aa, a[i]) as i128 - product(self.ab, b[i]) as i128);
            y = (y >> 64) + (product(self.bb, b[i]) as i128 - product(self.ba, a[i]) as i128);
            (a[i], b[i]) = (x as u64, y as u64);
        });
    }

    /// The same steps on cofactors, whose signs are opposite, so that their sizes add.
    #[inline]
    const fn grow(self, s: &mut [u64], t: &mut [u64]) {
        let t = part_mut(t, 0, s.len());
        let (mut x, mut y) = (0u128, 0u128);
        each!(for i in 0..s.len() {
            x = (x >> 64).wrapping_add(product(self.aa, s[i]).wrapping_add(product(self.ab, t[i])));
            y = (y >> 64).wrapping_add(product(self.bb, t[i]).wrapping_add(product(self.ba, s[i])));
            (s[i], t[i]) = (x as u64, y as u64);
        });
    }
}

#[inline(always)]
const fn top_bits(x: &[u64], shift: u32) -> u128 {
    let n = x.len();
    let third = if n > 2 { x[n - 3] } else { 0 };
    join(funnel_left(x[n - 1], x[n - 2], shift), funnel_left(x[n - 2], third, shift))
}

/// `a %= b`. The quotient is left at the start of `scratch`, as long as `a`.
#[cfg_attr(debug_assertions, inline)]
const fn take_remainder(a: &mut [u64], b: &[u64], scratch: &mut [u64]) {
    let (q, scratch) = scratch.split_at_mut(a.len());
    let (divisor, scratch) = scratch.split_at_mut(b.len());
    fill(q, 0);
    divisor.copy_from_slice(b);
    recursive::div_rem(q, a, divisor, scratch);
}

macro_rules! binary_gcd {
    ($($name:ident $U:ident $(then $narrower:ident $N:ident)?;)*) => {$(
        /// Stein's method, after one division if the sizes are far apart.
        #[inline]
        pub(crate) const fn $name(a: $U, b: $U) -> $U {
            let (mut a, mut b) = if a < b { (b, a) } else { (a, b) };
            if b != 0 && a >> 12 > b {
                a %= b;
            }
            if a == 0 || b == 0 {
                return a | b;
            }
            let twos = (a | b).trailing_zeros();
            (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
            while a != b {
                $(if (a | b) >> $N::BITS == 0 {
                    return ($narrower(a as $N, b as $N) as $U) << twos;
                })?
                let zeros = a.wrapping_sub(b).trailing_zeros();
                (a, b) = (a.abs_diff(b) >> zeros, if a < b { a } else { b });
            }
            a << twos
        }
    )*};
}

binary_gcd! {
    of_u32 u32;
    of_u64 u64;
    of_u128 u128 then of_u64 u64;
}

/// `a = gcd(a, b)`, for equal lengths of at least two limbs. `b` is spoilt.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn gcd(a: &mut [u64], b: &mut [u64], scratch: &mut [u64]) {
    let mut len = a.len();
    loop {
        let (x, y) = (part_mut(a, 0, len), part_mut(b, 0, len));
        let (m, n) = (significant(x), significant(y));
        len = max(m, n);
        if n == 0 {
            return;
        } else if m == 0 {
            return x.copy_from_slice(y);
        } else if len <= 2 {
            (a[0], a[1]) = split(of_u128(join(a[1], a[0]), join(b[1], b[0])));
            return;
        }
        let (x, y) = (part_mut(x, 0, len), part_mut(y, 0, len));
        match Steps::of(x, y) {
            Some(steps) => steps.reduce(x, y),
            None if less(unsigned(x), unsigned(y)) => take_remainder(y, x, scratch),
            None => take_remainder(x, y, scratch),
        }
    }
}

/// The inverse of `x` modulo `m`, where `0 < x < m`.
#[inline]
pub(crate) const fn invert_word(x: u64, m: u64) -> Option<u64> {
    match Steps::to_the_end(m, x) {
        (steps, _, 1) => Some(steps.bb),
        (steps, 1, _) => Some(m - steps.ab),
        _ => None,
    }
}

/// The scratch space of [`invert`], in multiples of the operands' length.
pub(crate) const INVERT_SCRATCH: usize = 3 + SCRATCH + 1;

/// Replaces `x` by its inverse modulo `m`, and returns whether it has one. They are equally long,
/// `m` is above 1, and `x` is below it.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn invert(x: &mut [u64], m: &[u64], scratch: &mut [u64]) -> bool {
    inlined_invert(x, trimmed(m), scratch)
}

/// The same, for where the length is a constant. `m` has no leading zero limb.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn inlined_invert(x: &mut [u64], m: &[u64], scratch: &mut [u64]) -> bool {
    // Modulo m, `a = -s x` and `b = t x`. Also `a t + b s = m`, which bounds the cofactors.
    let (a, scratch) = scratch.split_at_mut(m.len());
    let (b, scratch) = scratch.split_at_mut(m.len());
    let (s, scratch) = scratch.split_at_mut(m.len());
    let t = part_mut(x, 0, m.len());
    a.copy_from_slice(m);
    b.copy_from_slice(t);
    fill(s, 0);
    copy(t, unsigned(&[1]));

    let mut len = m.len();
    loop {
        let (a_len, b_len) = (significant(part(a, 0, len)), significant(part(b, 0, len)));
        len = max(a_len, b_len);
        if len == 1 && a_len == b_len {
            // Only the cofactor of a 1 is read, and its entries are below 2^63.
            let steps;
            (steps, a[0], b[0]) = Steps::to_the_end(a[0], b[0]);
            steps.grow(s, t);
        }
        if len == 1 || a_len == 0 || b_len == 0 {
            break;
        }
        let (a, b) = (part_mut(a, 0, len), part_mut(b, 0, len));
        if let Some(steps) = Steps::of(a, b) {
            steps.reduce(a, b);
            let used = min(m.len(), m.len() + 2 - len);
            steps.grow(part_mut(s, 0, used), t);
        } else if less(unsigned(a), unsigned(b)) {
            divide_step(b, a, t, s, scratch);
        } else {
            divide_step(a, b, s, t, scratch);
        }
    }
    if len == 1 && a[0] == 1 && b[0] != 1 {
        sub_from(s, m);
        t.copy_from_slice(s);
    }
    len == 1 && (a[0] == 1 || b[0] == 1)
}

/// One of Euclid's steps in full: `a -= q * b` and `s += q * t`.
#[cfg_attr(debug_assertions, inline)]
const fn divide_step(a: &mut [u64], b: &[u64], s: &mut [u64], t: &[u64], scratch: &mut [u64]) {
    take_remainder(a, b, scratch);
    let (q, scratch) = scratch.split_at_mut(a.len());
    let (q, t) = (trimmed(q), trimmed(t));
    let (term, scratch) = scratch.split_at_mut(q.len() + t.len());
    Portable.multiply(term, q, t, scratch);
    add_assign(s, term);
}

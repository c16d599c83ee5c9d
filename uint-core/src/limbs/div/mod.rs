//! Long division, a limb at a time: Knuth's algorithm D (TAOCP 4.3.1), with each quotient limb
//! estimated from three dividend limbs by a reciprocal.

pub(crate) mod reciprocal;
pub(crate) mod recursive;
pub(crate) mod signed;

use self::reciprocal::{Reciprocal, Reciprocal2};
use super::add::{add_assign, sub_assign};
use super::engine::Portable;
use super::word::{IN_HALVES, funnel_left, join, product, quotient, split};
use super::{copy, part, part_mut, shift, significant, tail_mut, unsigned};

/// The longest divisor that has a copy of the algorithm to itself.
pub(crate) const SHORT: usize = 4;

/// Divides `u` by `v`, which is not zero. The quotient goes to `q`, which starts as zero and is as
/// long as `u`. The remainder replaces `u`, and `v` is spoilt. It needs no other space, and so takes
/// quadratic time at any length.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn div_rem(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    let (m, n) = (significant(u), significant(v));
    let (u, v) = (part_mut(u, 0, m), part_mut(v, 0, n));
    if m < n {
    } else if n <= SHORT {
        let mut r = [0; SHORT];
        by_short(q, &mut r, u, v);
        copy(u, unsigned(&r));
    } else {
        Portable.div_rem(q, u, v, &mut []);
    }
}

/// The quotient and remainder, for operands of one or two limbs. `u` is no shorter than `v`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn two_limbs(u: &[u64], v: &[u64]) -> (u128, u128) {
    if u.len() == 1 {
        return ((u[0] / v[0]) as u128, (u[0] % v[0]) as u128);
    }
    let (u, v) = (join(u[1], u[0]), join(unsigned(v).at(1), v[0]));
    (u / v, u % v)
}

/// Divides by up to [`SHORT`] limbs without a leading zero. `u` is no shorter, and `q` and `r` start
/// as zero.
///
/// The loops' own overhead would match their work here. So each length has a copy of the algorithm,
/// which keeps the running remainder in registers.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn by_short(q: &mut [u64], r: &mut [u64], u: &[u64], v: &[u64]) {
    match *v {
        [a] => r[0] = by_limb(q, u, a),
        [low, high] if u.len() <= SHORT => few_by_two(q, r, u, low, high),
        [_, _] => by_limbs_apart::<2>(q, r, u, v),
        [_, _, _] => by_limbs_apart::<3>(q, r, u, v),
        _ => by_limbs_apart::<SHORT>(q, r, u, v),
    }
}

#[cfg_attr(debug_assertions, inline)]
const fn by_limb(q: &mut [u64], u: &[u64], v: u64) -> u64 {
    let (q, shift) = (part_mut(q, 0, u.len()), v.leading_zeros());
    // Each hardware division takes longer than a step by the reciprocal, but it needs no set-up.
    if !IN_HALVES && u.len() <= SHORT {
        let mut rest = 0;
        each!(for i in (0..u.len()).rev() {
            q[i] = if rest == 0 { u[i] / v } else { quotient(rest, u[i], v) };
            rest = u[i].wrapping_sub(q[i].wrapping_mul(v));
        });
        return rest;
    }
    let divisor = Reciprocal::new(v << shift);
    let mut rest = funnel_left(0, u[u.len() - 1], shift);
    each!(for i in (0..u.len()).rev() {
        (q[i], rest) = divisor.divide(rest, shifted_limb(u, i, shift));
    });
    rest >> shift
}

/// The quotient has too few limbs to pay for a reciprocal of both limbs. One of the high limb stands
/// in for a division that the processor lacks.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn few_by_two(q: &mut [u64], r: &mut [u64], u: &[u64], low: u64, high: u64) {
    let (mut steps, v) = (u.len() - 2, join(high, low));
    let mut rest = join(u[steps + 1], u[steps]);
    if IN_HALVES && rest >= v {
        (steps, rest) = (steps + 1, rest >> 64);
    } else if rest >= v {
        (q[steps], rest) = if rest - v < v { (1, rest - v) } else { ((rest / v) as u64, rest % v) };
    }
    let shift = (high | 1).leading_zeros();
    let (low, high) = (low << shift, funnel_left(high, low, shift));
    rest = rest << shift | if steps > 0 { funnel_left(0, u[steps - 1], shift) as u128 } else { 0 };
    let reciprocal = if IN_HALVES { Some(Reciprocal::new(high)) } else { None };
    each!(for i in (0..steps).rev() {
        // The guess is at most two too large.
        let next = shifted_limb(u, i, shift);
        let (mut guess, mut spare) = if let Some(reciprocal) = reciprocal
            && split(rest).1 != high
        {
            let (guess, spare) = reciprocal.divide(split(rest).1, rest as u64);
            (guess, spare as u128)
        } else {
            let guess = if split(rest).1 == high { u64::MAX } else { (rest / high as u128) as u64 };
            (guess, rest - product(guess, high))
        };
        let mut owed = product(guess, low);
        while spare >> 64 == 0 && owed > join(spare as u64, next) {
            (guess, spare, owed) = (guess - 1, spare + high as u128, owed - low as u128);
        }
        (q[i], rest) = (guess, join(spare as u64, next).wrapping_sub(owed));
    });
    (r[0], r[1]) = split(rest >> shift);
}

/// Limb `i` of `x << shift`.
#[inline(always)]
const fn shifted_limb(x: &[u64], i: usize, shift: u32) -> u64 {
    funnel_left(x[i], if i > 0 { x[i - 1] } else { 0 }, shift)
}

/// Out of line, for all but the divisions so short that the call would show.
#[inline(never)]
const fn by_limbs_apart<const N: usize>(q: &mut [u64], r: &mut [u64], u: &[u64], v: &[u64]) {
    by_limbs::<N>(q, r, u, v);
}

/// [`by_short`] for `N` limbs, from two. `u` may have leading zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn by_limbs<const N: usize>(q: &mut [u64], r: &mut [u64], u: &[u64], v: &[u64]) {
    match v[N - 1].leading_zeros() {
        // Moduli often fill their limbs, and then nothing needs shifting.
        0 if N.is_multiple_of(2) => by_shifted::<N>(q, r, u, v, 0),
        shift => by_shifted::<N>(q, r, u, v, shift),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_shifted<const N: usize>(
    q: &mut [u64],
    r: &mut [u64],
    u: &[u64],
    v: &[u64],
    shift: u32,
) {
    assert!(v.len() == N && u.len() >= N);
    let mut d = [0; N];
    each!(for i in 0..N {
        d[i] = shifted_limb(v, i, shift);
    });
    let divisor = Reciprocal2::new(d[N - 1], d[N - 2]);

    // The first quotient limb is often plainly zero.
    let (m, mut rest) = (u.len(), [0; N]);
    let steps = if u[m - 1] < v[N - 1] {
        each!(for i in 0..N {
            rest[i] = shifted_limb(u, m - N + i, shift);
        });
        m - N
    } else {
        each!(for i in 1..N {
            rest[i - 1] = shifted_limb(u, m - N + i, shift);
        });
        rest[N - 1] = funnel_left(0, u[m - 1], shift);
        m - N + 1
    };
    let q = part_mut(q, 0, steps);
    each!(for j in (0..steps).rev() {
        let (mut top, mut window) =
            (join(rest[N - 1], rest[N - 2]), [shifted_limb(u, j, shift); N]);
        each!(for i in 1..N - 1 {
            window[i] = rest[i - 1];
        });
        (q[j], top) = Portable.divide_step(top, &mut window, &d, divisor);
        (window[N - 2], window[N - 1]) = split(top);
        rest = window;
    });
    shift::right_assign(&mut rest, shift);
    part_mut(r, 0, N).copy_from_slice(&rest);
}

on_each_engine!(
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
            // The estimate would be 2^64, and the quotient limb is then known to be one less.
            core::hint::cold_path();
            window[n - 1] = top as u64;
            add_assign(window, v);
            sub_assign(tail_mut(window, 1), v);
            return (u64::MAX, join(window[n - 1], window[n - 2]));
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
);

//! Long division, a limb at a time: Knuth's algorithm D (TAOCP 4.3.1), with each quotient limb
//! estimated from three dividend limbs by a reciprocal.

use super::add::add_assign;
use super::mul::sub_row;
use super::reciprocal::{Reciprocal, Reciprocal2};
use super::word::{funnel_left, join, split};
use super::{part, part_mut, shift, significant};

/// Divides `u` by `v`, which is not zero. The quotient goes to `q`, which starts as zero and is as
/// long as `u`. The remainder replaces `u`, and `v` is spoilt.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn div_rem(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    let (m, n) = (significant(u), significant(v));
    if m >= n {
        trimmed(part_mut(q, 0, m), part_mut(u, 0, m), part_mut(v, 0, n));
    }
}

/// With a short divisor, the loops' own overhead would match their work. So each short length gets
/// a copy of the algorithm in which it is a constant.
const fn trimmed(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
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
    let spill = shift::left_assign(u, shift);
    let divisor = Reciprocal2::new(v[n - 1], v[n - 2]);

    // The first quotient limb is often plainly zero.
    let skip = spill == 0 && u[m - 1] < v[n - 1];
    // The top two limbs of the running remainder stay out of `u`, in registers.
    let mut top = if skip { join(u[m - 1], u[m - 2]) } else { join(spill, u[m - 1]) };
    each!(j in rev 0..m - n + !skip as usize => {
        let window = part_mut(u, j, n);
        if top == divisor.d {
            // The estimate would be 2^64, and the quotient limb is then known to be one less.
            core::hint::cold_path();
            window[n - 1] = top as u64;
            sub_row(window, v, u64::MAX);
            (q[j], top) = (u64::MAX, join(window[n - 1], window[n - 2]));
        } else {
            let (estimate, rest) = divisor.divide(top, window[n - 2]);
            let (lower, v_lower) = (part_mut(window, 0, n - 2), part(v, 0, n - 2));
            let (rest, negative) = rest.overflowing_sub(sub_row(lower, v_lower, estimate) as u128);
            (q[j], top) = (estimate, rest);
            if negative {
                // The estimate was one too large: add the divisor back.
                core::hint::cold_path();
                let carry = add_assign(lower, v_lower);
                top = rest.wrapping_add(divisor.d).wrapping_add(carry as u128);
                q[j] = estimate - 1;
            }
        }
    });
    (u[n - 2], u[n - 1]) = split(top);
    each!(i in n..m => u[i] = 0);
    shift::right_assign(part_mut(u, 0, n), shift);
}

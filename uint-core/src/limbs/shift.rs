//! Shifts, modulo the length of the output.

use super::word::{funnel_left, funnel_right};
use super::{Value, fill, part_mut, tail_mut};

/// The most limbs that are moved by selection, in registers, and not by an index.
pub(crate) const SHORT: usize = 4;

/// `out = a << count`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn left(out: &mut [u64], a: Value<'_>, count: u32) {
    let skip = (count / 64) as usize;
    if out.len() <= SHORT {
        if skip >= out.len() {
            return fill(out, 0);
        }
        each!(i in 0..out.len() => out[i] = funnel_left(a.at(i), if i > 0 { a.at(i - 1) } else { 0 }, count));
        each!(step in 1..3 => each!(i in rev 0..out.len() => {
            let moved = if i < step { 0 } else { out[i - step] };
            out[i] = if skip & step != 0 { moved } else { out[i] };
        }));
        return;
    }
    if out.len() > 2 * SHORT && a.limbs.len() == out.len() && skip < out.len() {
        // As two plain shifts, the loop is vectorised.
        out[0] = a.limbs[0].wrapping_shl(count);
        each!(i in 1..out.len() => out[i] = a.at(i).wrapping_shl(count) | (a.at(i - 1) >> 1).wrapping_shr(!count));
        if skip > 0 {
            each!(i in rev 0..out.len() - skip => out[i + skip] = out[i]);
            fill(part_mut(out, 0, skip), 0);
        }
        return;
    }
    let mut below = 0;
    each!(i in 0..out.len() => {
        let limb = if i < skip { 0 } else { a.at(i - skip) };
        out[i] = funnel_left(limb, below, count);
        below = limb;
    });
}

/// `out = floor(a / 2^count)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn right(out: &mut [u64], a: Value<'_>, count: u32) {
    let skip = (count / 64) as usize;
    if out.len() <= SHORT && a.limbs.len() == out.len() {
        if skip >= out.len() {
            return fill(out, a.fill);
        }
        each!(i in 0..out.len() => out[i] = funnel_right(a.at(i + 1), a.at(i), count));
        each!(step in 1..3 => each!(i in 0..out.len() => {
            let moved = if i + step < out.len() { out[i + step] } else { a.fill };
            out[i] = if skip & step != 0 { moved } else { out[i] };
        }));
        return;
    }
    if out.len() > 2 * SHORT && a.limbs.len() == out.len() && skip < out.len() {
        // As two plain shifts, the loop is vectorised.
        each!(i in 0..out.len() => out[i] = a.at(i).wrapping_shr(count) | (a.at(i + 1) << 1).wrapping_shl(!count));
        if skip > 0 {
            each!(i in skip..out.len() => out[i - skip] = out[i]);
            fill(tail_mut(out, out.len() - skip), a.fill);
        }
        return;
    }
    each!(i in 0..out.len() => out[i] = funnel_right(a.at(i + skip + 1), a.at(i + skip), count));
}

/// Rotates all the bits of `a` left into `out`, which is as long, by a count below their number.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn rotate(out: &mut [u64], a: &[u64], count: u32) {
    let (len, skip) = (out.len(), (count / 64) as usize);
    let mut below = a[len - 1 - skip];
    each!(i in 0..len => {
        let limb = a[if i < skip { i + len - skip } else { i - skip }];
        (out[i], below) = (funnel_left(limb, below, count), limb);
    });
}

/// `acc |= field << offset`, touching only the limbs that a field of `bits` bits covers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn deposit(acc: &mut [u64], field: Value<'_>, bits: u32, offset: u32) {
    let skip = (offset / 64) as usize;
    let mut below = 0;
    each!(i in 0..(offset % 64 + bits).div_ceil(64) as usize => {
        acc[skip + i] |= funnel_left(field.at(i), below, offset);
        below = field.at(i);
    });
}

/// `x <<= shift`, for a shift below 64. Returns the bits that leave the top.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn left_assign(x: &mut [u64], shift: u32) -> u64 {
    // As two plain shifts from the top down, the loop is vectorised.
    let spill = funnel_left(0, x[x.len() - 1], shift);
    each!(i in rev 0..x.len() - 1 => x[i + 1] = x[i + 1].wrapping_shl(shift) | (x[i] >> 1).wrapping_shr(!shift));
    x[0] = x[0].wrapping_shl(shift);
    spill
}

/// `x >>= shift`, for a shift below 64.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn right_assign(x: &mut [u64], shift: u32) {
    let mut above = 0;
    each!(i in rev 0..x.len() => (x[i], above) = (funnel_right(above, x[i], shift), x[i]));
}

//! Shifts, modulo the length of the output.

use super::word::{funnel_left, funnel_right};
use super::{Value, fill, part, part_mut, tail, tail_mut};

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
        each!(for i in 0..out.len() {
            out[i] = funnel_left(a.at(i), if i > 0 { a.at(i - 1) } else { 0 }, count);
        });
        each!(for step in 1..3 {
            each!(for i in (0..out.len()).rev() {
                let moved = if i < step { 0 } else { out[i - step] };
                out[i] = if skip & step != 0 { moved } else { out[i] };
            });
        });
        return;
    }
    if out.len() > 2 * SHORT && a.limbs.len() == out.len() && skip < out.len() {
        if skip == 0 {
            return move_up(out, a.limbs, count);
        }
        fill(out, 0);
        return move_up(tail_mut(out, skip), a.limbs, count);
    }
    let mut below = 0;
    each!(for i in 0..out.len() {
        let limb = if i < skip { 0 } else { a.at(i - skip) };
        out[i] = funnel_left(limb, below, count);
        below = limb;
    });
}

/// `out = floor(a / 2^count)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn right(out: &mut [u64], a: Value<'_>, count: u32) {
    let skip = (count / 64) as usize;
    if let [field] = out {
        // With no loop to unroll first, the optimiser can still join neighbouring fields' stores.
        *field = funnel_right(a.at(skip + 1), a.at(skip), count);
        return;
    }
    if out.len() <= SHORT && a.limbs.len() == out.len() {
        if skip >= out.len() {
            return fill(out, a.fill);
        }
        each!(for i in 0..out.len() {
            out[i] = funnel_right(a.at(i + 1), a.at(i), count);
        });
        each!(for step in 1..3 {
            each!(for i in 0..out.len() {
                let moved = if i + step < out.len() { out[i + step] } else { a.fill };
                out[i] = if skip & step != 0 { moved } else { out[i] };
            });
        });
        return;
    }
    if out.len() > 2 * SHORT && a.limbs.len() == out.len() && skip < out.len() {
        if skip == 0 {
            return move_down(out, a, count);
        }
        fill(out, a.fill);
        return move_down(out, Value { limbs: tail(a.limbs, skip), ..a }, count);
    }
    each!(for i in 0..out.len() {
        out[i] = funnel_right(a.at(i + skip + 1), a.at(i + skip), count);
    });
}

/// `out = a << count % 64`, over the length of `out`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn move_up(out: &mut [u64], a: &[u64], count: u32) {
    let a = part(a, 0, out.len());
    out[0] = a[0].wrapping_shl(count);
    each!(for i in 1..out.len() {
        out[i] = lane_left(a[i], a[i - 1], count);
    });
}

/// `out = a >> count % 64`, over the length of `a`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn move_down(out: &mut [u64], a: Value<'_>, count: u32) {
    let (out, top) = (part_mut(out, 0, a.limbs.len()), a.limbs.len() - 1);
    each!(for i in 0..top {
        out[i] = lane_right(a.limbs[i + 1], a.limbs[i], count);
    });
    out[top] = lane_right(a.fill, a.limbs[top], count);
}

/// `funnel_left` as two plain shifts, of which a loop can be vectorised.
#[inline(always)]
const fn lane_left(high: u64, low: u64, count: u32) -> u64 {
    high.wrapping_shl(count) | (low >> 1).wrapping_shr(!count)
}

/// `funnel_right`, likewise.
#[inline(always)]
const fn lane_right(high: u64, low: u64, count: u32) -> u64 {
    low.wrapping_shr(count) | (high << 1).wrapping_shl(!count)
}

/// Rotates all the bits of `a` left into `out`, which is as long, by a count below their number.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn rotate(out: &mut [u64], a: &[u64], count: u32) {
    let (len, skip) = (out.len(), (count / 64) as usize);
    let mut below = a[len - 1 - skip];
    each!(for i in 0..len {
        let limb = a[if i < skip { i + len - skip } else { i - skip }];
        (out[i], below) = (funnel_left(limb, below, count), limb);
    });
}

/// `acc |= field << offset`, touching only the limbs that a field of `bits` bits covers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn deposit(acc: &mut [u64], field: Value<'_>, bits: u32, offset: u32) {
    let skip = (offset / 64) as usize;
    let mut below = 0;
    each!(for i in 0..(offset % 64 + bits).div_ceil(64) as usize {
        acc[skip + i] |= funnel_left(field.at(i), below, offset);
        below = field.at(i);
    });
}

/// `x <<= shift`, for a shift below 64. Returns the bits that leave the top.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn left_assign(x: &mut [u64], shift: u32) -> u64 {
    let spill = funnel_left(0, x[x.len() - 1], shift);
    each!(for i in (0..x.len() - 1).rev() {
        x[i + 1] = lane_left(x[i + 1], x[i], shift);
    });
    x[0] = x[0].wrapping_shl(shift);
    spill
}

/// `x >>= shift`, for a shift below 64.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn right_assign(x: &mut [u64], shift: u32) {
    let mut above = 0;
    each!(for i in (0..x.len()).rev() {
        (x[i], above) = (funnel_right(above, x[i], shift), x[i]);
    });
}

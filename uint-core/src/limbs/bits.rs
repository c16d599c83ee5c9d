//! Counting and reversing bits.

use core::hint::cold_path;

use super::word::funnel_left;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn count_ones(x: &[u64]) -> u32 {
    let mut ones = 0;
    each!(for i in 0..x.len() {
        ones += x[i].count_ones();
    });
    ones
}

/// The position of the highest one, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn highest_one(x: &[u64]) -> Option<u32> {
    // Most values that fill their type end here. In the loop, all exits would share one tail.
    if let [.., top @ 1..=u64::MAX] = x {
        return Some((x.len() as u32 - 1) * 64 + top.ilog2());
    }
    each!(for i in (0..x.len().saturating_sub(1)).rev() {
        if x[i] != 0 {
            return Some(i as u32 * 64 + x[i].ilog2());
        }
    });
    None
}

/// The position of the highest one, plus one; 0 for zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn length(x: &[u64]) -> u32 {
    match highest_one(x) {
        Some(position) => position + 1,
        None => 0,
    }
}

/// The highest 63 bits from the highest one, which is at `position`, at least 64. If any bit below them
/// is set and could decide a tie, so is the lowest. They then round to a float as the whole would.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn significand(x: &[u64], position: u32) -> u64 {
    let limb = (position / 64) as usize;
    let top = funnel_left(x[limb], x[limb - 1], !position) >> 1;
    if top.trailing_zeros() < 62 - f64::MANTISSA_DIGITS {
        return top;
    }
    top | matches!(lowest_one(x), Some(lowest) if lowest + 62 < position) as u64
}

/// The position of the lowest one, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lowest_one(x: &[u64]) -> Option<u32> {
    if let [low @ 1..=u64::MAX, ..] = x {
        return Some(low.trailing_zeros());
    }
    cold_path();
    each!(for i in 1..x.len() {
        if x[i] != 0 {
            return Some(i as u32 * 64 + x[i].trailing_zeros());
        }
    });
    None
}

/// The position of the lowest zero, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lowest_zero(x: &[u64]) -> Option<u32> {
    each!(for i in 0..x.len() {
        if x[i] != u64::MAX {
            return Some(i as u32 * 64 + x[i].trailing_ones());
        }
    });
    None
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn leading_ones(x: &[u64]) -> u32 {
    each!(for i in (0..x.len()).rev() {
        if x[i] != u64::MAX {
            return (x.len() - 1 - i) as u32 * 64 + x[i].leading_ones();
        }
    });
    x.len() as u32 * 64
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn has_single_one(x: &[u64]) -> bool {
    // Nearly every value has two ones in its lowest limb.
    if x[0] & x[0].wrapping_sub(1) != 0 {
        return false;
    }
    let (mut seen, mut extra) = (x[0] != 0, 0);
    each!(for i in 1..x.len() {
        extra |= x[i] & if seen { u64::MAX } else { x[i].wrapping_sub(1) };
        seen |= x[i] != 0;
    });
    seen && extra == 0
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn set(x: &mut [u64], index: u32, value: bool) {
    let (limb, bit) = ((index / 64) as usize, 1 << (index % 64));
    let new = (value as u64).wrapping_neg();
    if x.len() <= 8 {
        // A store to one limb would stall the copy of the whole that follows.
        each!(for i in 0..x.len() {
            x[i] ^= (x[i] ^ new) & if i == limb { bit } else { 0 };
        });
    } else {
        x[limb] ^= (x[limb] ^ new) & bit;
    }
}

/// Clears every bit from `position` up.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn clear_from(x: &mut [u64], position: u32) {
    each!(for i in 0..x.len() {
        x[i] &= !u64::MAX.unbounded_shl(position.saturating_sub(64 * i as u32));
    });
}

/// Copies the highest of the lowest `count` bits to every bit above it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn extend_sign(x: &mut [u64], count: u32) {
    let (limb, above) = (((count - 1) / 64) as usize, count.wrapping_neg() % 64);
    let mut top = x[0];
    each!(for i in 1..x.len() {
        top = if i == limb { x[i] } else { top };
    });
    let top = (top as i64) << above >> above;
    each!(for i in 0..x.len() {
        x[i] = if i < limb { x[i] } else { (if i == limb { top } else { top >> 63 }) as u64 };
    });
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn reverse(x: &mut [u64]) {
    x.reverse();
    each!(for i in 0..x.len() {
        x[i] = x[i].reverse_bits();
    });
}

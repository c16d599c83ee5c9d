//! Counting and reversing bits.

use super::{ends_within, unsigned};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn count_ones(x: &[u64]) -> u32 {
    let mut ones = 0;
    each!(i in 0..x.len() => ones += x[i].count_ones());
    ones
}

/// The position of the highest one, plus one; 0 for zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn length(x: &[u64]) -> u32 {
    each!(i in rev 0..x.len() => if x[i] != 0 {
        return i as u32 * 64 + x[i].ilog2() + 1;
    });
    0
}

/// The position of the lowest one, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lowest_one(x: &[u64]) -> Option<u32> {
    each!(i in 0..x.len() => if x[i] != 0 {
        return Some(i as u32 * 64 + x[i].trailing_zeros());
    });
    None
}

/// The position of the lowest zero, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lowest_zero(x: &[u64]) -> Option<u32> {
    each!(i in 0..x.len() => if x[i] != u64::MAX {
        return Some(i as u32 * 64 + x[i].trailing_ones());
    });
    None
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn leading_ones(x: &[u64]) -> u32 {
    each!(i in rev 0..x.len() => if x[i] != u64::MAX {
        return (x.len() - 1 - i) as u32 * 64 + x[i].leading_ones();
    });
    x.len() as u32 * 64
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn has_single_one(x: &[u64]) -> bool {
    each!(i in 0..x.len() => if x[i] != 0 {
        return x[i].is_power_of_two() && ends_within(unsigned(x), i + 1);
    });
    false
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn set(x: &mut [u64], index: u32, value: bool) {
    let (limb, bit) = ((index / 64) as usize, 1 << (index % 64));
    let change = (x[limb] ^ (value as u64).wrapping_neg()) & bit;
    if x.len() <= 8 {
        // A store to one limb would stall the copy of the whole that follows.
        each!(i in 0..x.len() => x[i] ^= if i == limb { change } else { 0 });
    } else {
        x[limb] ^= change;
    }
}

/// Gives every bit from `position` up the value of the bits of `fill`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn fill_from(x: &mut [u64], position: u32, fill: u64) {
    each!(i in 0..x.len() => {
        let above = u64::MAX.unbounded_shl(position.saturating_sub(64 * i as u32));
        x[i] = x[i] & !above | fill & above;
    });
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn reverse(x: &mut [u64]) {
    x.reverse();
    each!(i in 0..x.len() => x[i] = x[i].reverse_bits());
}

//! Counting and reversing bits.

use super::significant;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn count_ones(x: &[u64]) -> u32 {
    let mut ones = 0;
    each!(i in 0..x.len() => ones += x[i].count_ones());
    ones
}

/// The position of the highest one, plus one; 0 for zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn length(x: &[u64]) -> u32 {
    match significant(x) {
        0 => 0,
        len => len as u32 * 64 - x[len - 1].leading_zeros(),
    }
}

/// The position of the lowest one, if there is any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lowest_one(x: &[u64]) -> Option<u32> {
    each!(i in 0..x.len() => if x[i] != 0 {
        return Some(i as u32 * 64 + x[i].trailing_zeros());
    });
    None
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn reverse(x: &mut [u64]) {
    x.reverse();
    each!(i in 0..x.len() => x[i] = x[i].reverse_bits());
}

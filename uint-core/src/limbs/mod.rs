//! Arithmetic on slices of 64-bit limbs, lowest first. Nothing here knows about widths or types.
//!
//! The short kernels are inlined into their typed callers, where every length is a constant, so
//! their loops unroll and their bounds checks vanish. The long ones are `inline` in a debug build alone.
//! That inlines nothing, but leaves them to be compiled by the crates that use them.

#![macro_use]

#[macro_use]
pub(crate) mod engine;

pub(crate) mod add;
pub(crate) mod bits;
pub(crate) mod div;
pub(crate) mod mul;
pub(crate) mod number_theory;
pub(crate) mod shift;
pub(crate) mod sqrt;
pub(crate) mod text;
pub(crate) mod word;

use core::cmp::Ordering;

/// A two's complement value of endless length: `limbs`, and then `fill` for ever.
#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    pub(crate) limbs: &'a [u64],
    /// Zero, or all ones if the value is negative.
    pub(crate) fill: u64,
}

impl Value<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn at(self, i: usize) -> u64 {
        if i < self.limbs.len() { self.limbs[i] } else { self.fill }
    }
}

#[inline(always)]
pub(crate) const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}

#[inline(always)]
pub(crate) const fn max(a: usize, b: usize) -> usize {
    if a < b { b } else { a }
}

/// `&all[start..start + len]`, which a `const fn` cannot write.
#[inline(always)]
pub(crate) const fn part<T>(all: &[T], start: usize, len: usize) -> &[T] {
    all.split_at(start).1.split_at(len).0
}

/// `&mut all[start..start + len]`.
#[inline(always)]
pub(crate) const fn part_mut<T>(all: &mut [T], start: usize, len: usize) -> &mut [T] {
    all.split_at_mut(start).1.split_at_mut(len).0
}

/// The length without leading zero limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn significant(limbs: &[u64]) -> usize {
    let mut len = limbs.len();
    while len > 0 && limbs[len - 1] == 0 {
        len -= 1;
    }
    len
}

/// Whether every limb from `len` up is the fill. The top one alone turns most long values away.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn ends_within(a: Value<'_>, len: usize) -> bool {
    let top = a.limbs.len() - 1;
    if len > top || a.limbs[top] != a.fill {
        return len > top;
    }
    let mut difference = 0;
    each!(for i in len..top {
        difference |= a.limbs[i] ^ a.fill;
    });
    difference == 0
}

/// Whether every bit from `position` up, which is within the limbs, is the fill.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn ends_below_bit(a: Value<'_>, position: u32) -> bool {
    let limb = (position / 64) as usize;
    ends_within(a, limb + 1) && (a.limbs[limb] ^ a.fill) >> (position % 64) == 0
}

/// The limbs without leading zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn trimmed(limbs: &[u64]) -> &[u64] {
    limbs.split_at(significant(limbs)).0
}

/// `&all[start..]`.
#[inline(always)]
pub(crate) const fn tail<T>(all: &[T], start: usize) -> &[T] {
    all.split_at(start).1
}

/// `&mut all[start..]`.
#[inline(always)]
pub(crate) const fn tail_mut<T>(all: &mut [T], start: usize) -> &mut [T] {
    all.split_at_mut(start).1
}

/// Sets every limb to `limb`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn fill(out: &mut [u64], limb: u64) {
    each!(for i in 0..out.len() {
        out[i] = limb;
    });
}

/// `out = a`, cut or extended to the length of `out`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn copy(out: &mut [u64], a: Value<'_>) {
    let (shared, rest) = out.split_at_mut(min(out.len(), a.limbs.len()));
    shared.copy_from_slice(part(a.limbs, 0, shared.len()));
    if rest.len() > 4 {
        // SAFETY: the slice is borrowed whole, and any bytes are valid limbs.
        unsafe { rest.as_mut_ptr().write_bytes(a.fill as u8, rest.len()) };
    } else {
        fill(rest, a.fill);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn equal(a: Value<'_>, b: Value<'_>) -> bool {
    let mut difference = a.fill ^ b.fill;
    each!(for i in 0..max(a.limbs.len(), b.limbs.len()) {
        difference |= a.at(i) ^ b.at(i);
    });
    difference == 0
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn less(a: Value<'_>, b: Value<'_>) -> bool {
    if a.fill != b.fill {
        return a.fill != 0;
    }
    each!(for i in (0..max(a.limbs.len(), b.limbs.len())).rev() {
        if a.at(i) != b.at(i) {
            return a.at(i) < b.at(i);
        }
    });
    false
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare(a: Value<'_>, b: Value<'_>) -> Ordering {
    if a.fill != b.fill {
        return b.fill.cmp(&a.fill);
    }
    each!(for i in (0..max(a.limbs.len(), b.limbs.len())).rev() {
        if a.at(i) != b.at(i) {
            return a.at(i).cmp(&b.at(i));
        }
    });
    Ordering::Equal
}

/// The limbs as a value that is not negative.
#[inline(always)]
pub(crate) const fn unsigned(limbs: &[u64]) -> Value<'_> {
    Value { limbs, fill: 0 }
}

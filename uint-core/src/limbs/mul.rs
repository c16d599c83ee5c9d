//! Multiplication: schoolbook for short or truncated products, Karatsuba for long ones.

use super::add::{add_assign, sub, sub_assign};
use super::word::mul_add;
use super::{Value, copy, less, min, part, part_mut, unsigned};

/// The shortest operand for which Karatsuba's method is faster.
const KARATSUBA: usize = 32;

/// The scratch space that [`long`] needs, in multiples of the product's length.
pub(crate) const SCRATCH: usize = 4;

/// Whether [`long`] is the better way to compute `out` limbs of a product.
pub(crate) const fn is_long(out: usize, a: usize, b: usize) -> bool {
    min(a, b) >= KARATSUBA && out + 1 >= a + b
}

/// `acc += a * x` over the length of `acc`. Returns the carry.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn add_row(acc: &mut [u64], a: &[u64], x: u64) -> u64 {
    let a = part(a, 0, acc.len());
    let mut carry = 0;
    each!(i in 0..acc.len() => (acc[i], carry) = mul_add(a[i], x, acc[i], carry));
    carry
}

/// `acc = acc * x + carry`. Returns the carry.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn scale(acc: &mut [u64], x: u64, mut carry: u64) -> u64 {
    each!(i in 0..acc.len() => (acc[i], carry) = mul_add(acc[i], x, 0, carry));
    carry
}

/// `out = a * b`, computing only the limbs that `out` has. `out` must start as zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let whole_rows = min(b.len(), out.len().saturating_sub(a.len()));
    each!(i in 0..whole_rows => out[i + a.len()] = add_row(part_mut(out, i, a.len()), a, b[i]));
    each!(i in whole_rows..min(b.len(), out.len()) => {
        add_row(out.split_at_mut(i).1, a, b[i]);
    });
}

/// Turns the product of two bit patterns into the product of their two's complement values.
///
/// A negative `a` is its pattern minus 2^(64 len), so the product is too large by `b` at that
/// offset. `out` is no longer than both operands together, so no third term remains.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn apply_signs(out: &mut [u64], a: Value<'_>, b: Value<'_>) {
    if a.fill != 0 && a.limbs.len() < out.len() {
        sub_assign(out.split_at_mut(a.limbs.len()).1, b.limbs);
    }
    if b.fill != 0 && b.limbs.len() < out.len() {
        sub_assign(out.split_at_mut(b.limbs.len()).1, a.limbs);
    }
}

/// `out = a * b`, where [`is_long`] holds.
pub(crate) const fn long(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    if out.len() == a.len() + b.len() {
        karatsuba(out, a, b, scratch);
    } else {
        let (whole, scratch) = scratch.split_at_mut(a.len() + b.len());
        karatsuba(whole, a, b, scratch);
        copy(out, unsigned(whole));
    }
}

/// `out = |a - b|`. Returns whether `a < b`.
const fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let swap = less(unsigned(a), unsigned(b));
    let (a, b) = if swap { (b, a) } else { (a, b) };
    sub(out, unsigned(a), unsigned(b));
    swap
}

/// The whole product. With both operands cut at `half` limbs, the middle term is
/// `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`; taking differences keeps the factors at `half` limbs.
const fn karatsuba(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if b.len() < KARATSUBA {
        copy(out, unsigned(&[]));
        return schoolbook(out, a, b);
    }
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    if b.len() <= half {
        let (upper, scratch) = scratch.split_at_mut(a1.len() + b.len());
        let (low, high) = out.split_at_mut(half + b.len());
        karatsuba(low, a0, b, scratch);
        copy(high, unsigned(&[]));
        karatsuba(upper, a1, b, scratch);
        add_assign(out.split_at_mut(half).1, upper);
        return;
    }
    let (b0, b1) = b.split_at(half);
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);

    let (da, db) = low.split_at_mut(half);
    let opposite = distance(da, a0, a1) != distance(db, b0, b1);
    karatsuba(middle, da, db, scratch);
    karatsuba(low, a0, b0, scratch);
    karatsuba(high, a1, b1, scratch);

    let mut top = 0u64;
    if !opposite {
        top = 0u64.wrapping_sub((super::significant(middle) > 0) as u64);
        super::add::negate_if(middle, true);
    }
    top = top.wrapping_add(add_assign(middle, low) as u64 + add_assign(middle, high) as u64);
    add_assign(out.split_at_mut(half).1, middle);
    add_assign(out.split_at_mut(3 * half).1, &[top]);
}

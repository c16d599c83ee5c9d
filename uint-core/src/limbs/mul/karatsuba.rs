//! Karatsuba multiplication, for long operands.
//!
//! With both operands cut at `half` limbs, the middle term of the product is
//! `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`. Taking differences keeps its factors at `half` limbs.

use crate::limbs::add::{add_assign, carrying_add, sub, sub_assign};
use crate::limbs::{copy, fill, less, min, part, part_mut, tail_mut, unsigned};

/// The shortest operand for which the method repays clearing its scratch space.
pub(crate) const THRESHOLD: usize = 40;
/// The shortest for which it is faster than schoolbook, once that is done.
const HALVING_THRESHOLD: usize = 32;
/// The same for a square, whose schoolbook method takes half the products.
const SQUARE_THRESHOLD: usize = 64;

/// The scratch space needed, in multiples of the length of `out`: one for a product that is a limb
/// longer, and a series below three for the recursion.
pub(crate) const SCRATCH: usize = 4;

/// Whether this is the better way to compute `out` limbs of a product.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn suits(out: usize, a: usize, b: usize) -> bool {
    min(a, b) >= THRESHOLD && out + 1 >= a + b
}

on_each_engine!(
    /// `out = a * b`, where `out` is as long as both. `scratch` needs three times the longer.
    pub(crate) fn multiply(self, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        if b.len() < HALVING_THRESHOLD {
            fill(out, 0);
            return self.schoolbook(out, a, b);
        }
        let half = a.len().div_ceil(2);
        let (a0, a1) = a.split_at(half);
        if b.len() <= half {
            let (upper, scratch) = scratch.split_at_mut(a1.len() + b.len());
            let (lower, above) = out.split_at_mut(half + b.len());
            self.multiply(lower, a0, b, scratch);
            self.multiply(upper, a1, b, scratch);
            fill(above, 0);
            add_assign(tail_mut(out, half), upper);
            return;
        }
        let (b0, b1) = b.split_at(half);
        let (middle, scratch) = scratch.split_at_mut(2 * half);
        let (low, high) = out.split_at_mut(2 * half);
        let (da, db) = low.split_at_mut(half);
        let opposite = distance(da, a0, a1) != distance(db, b0, b1);
        self.multiply(middle, da, db, scratch);
        self.multiply(low, a0, b0, scratch);
        self.multiply(high, a1, b1, scratch);
        recombine(out, middle, opposite);
    }

    /// `multiply`, where `out` may lack the top limb. `scratch` needs [`SCRATCH`] times its length.
    pub(crate) fn multiply_into(self, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
        if out.len() == a.len() + b.len() {
            return self.multiply(out, a, b, scratch);
        }
        let (whole, scratch) = scratch.split_at_mut(a.len() + b.len());
        self.multiply(whole, a, b, scratch);
        copy(out, unsigned(whole));
    }

    /// `out = a * a`, where `out` is twice as long. `scratch` needs three times the length of `a`.
    pub(crate) fn square(self, out: &mut [u64], a: &[u64], scratch: &mut [u64]) {
        if a.len() < SQUARE_THRESHOLD {
            fill(out, 0);
            return self.schoolbook_square(out, a);
        }
        let half = a.len().div_ceil(2);
        let (a0, a1) = a.split_at(half);
        let (middle, scratch) = scratch.split_at_mut(2 * half);
        let (low, high) = out.split_at_mut(2 * half);
        distance(part_mut(low, 0, half), a0, a1);
        self.square(middle, part(low, 0, half), scratch);
        self.square(low, a0, scratch);
        self.square(high, a1, scratch);
        recombine(out, middle, false);
    }
);

/// `out = |a - b|`. Returns whether `a < b`.
#[cfg_attr(debug_assertions, inline)]
const fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let swap = less(unsigned(a), unsigned(b));
    let (a, b) = if swap { (b, a) } else { (a, b) };
    sub(out, unsigned(a), unsigned(b));
    swap
}

/// Adds the middle term to `out`, which holds `a0 b0` and `a1 b1`. `middle` holds the size of the
/// differences' product, which is negative if they are `opposite`.
///
/// Both halves of the term need the sum of the inner two quarters of `out`, so it is taken once.
#[cfg_attr(debug_assertions, inline)]
const fn recombine(out: &mut [u64], middle: &[u64], opposite: bool) {
    let half = middle.len() / 2;
    let (first, above) = out.split_at_mut(half);
    let (inner, fourth) = above.split_at_mut(2 * half);
    let (second, third) = inner.split_at_mut(half);
    let shared = add_assign(third, second) as i64;
    let low = shared + carrying_add(second, unsigned(third), unsigned(first)) as i64;
    let mut high = shared + add_assign(third, fourth) as i64;
    high += add_assign(third, &[low as u64]) as i64;
    high += if opposite {
        add_assign(inner, middle) as i64
    } else {
        -(sub_assign(inner, middle) as i64)
    };
    if high < 0 {
        sub_assign(fourth, &[1]);
    } else {
        add_assign(fourth, &[high as u64]);
    }
}

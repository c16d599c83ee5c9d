//! Karatsuba multiplication, for long operands.
//!
//! With both operands cut at `half` limbs, the middle term of the product is
//! `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`. Taking differences keeps its factors at `half` limbs.

use super::add::{add_assign, sub, sub_from};
use super::mul::schoolbook;
use super::{copy, less, min, unsigned};

/// The shortest operand for which the method is faster than schoolbook.
pub(super) const THRESHOLD: usize = 32;

/// The scratch space needed, in multiples of the length of `out`: one for a product that is a limb
/// longer, and a series below three for the recursion.
pub(crate) const SCRATCH: usize = 4;

/// Whether this is the better way to compute `out` limbs of a product.
pub(crate) const fn suits(out: usize, a: usize, b: usize) -> bool {
    min(a, b) >= THRESHOLD && out + 1 >= a + b
}

/// Defines `$name(out, a, b, scratch)`, which sets `out = a * b`, on top of a schoolbook kernel.
/// It is a macro since one kernel is `const` and another cannot be.
macro_rules! karatsuba {
    ($vis:vis [$($qualifier:tt)*] fn $name:ident($($cpu:ident: $Cpu:ty)?) over $schoolbook:ident) => {
        $vis $($qualifier)* fn $name($($cpu: $Cpu,)? out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
            use $crate::limbs::karatsuba::{THRESHOLD, accumulate, distance, recombine};
            use $crate::limbs::{copy, unsigned};

            let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
            if b.len() < THRESHOLD {
                copy(out, unsigned(&[]));
                return $schoolbook($($cpu,)? out, a, b);
            }
            if out.len() < a.len() + b.len() {
                let (whole, scratch) = scratch.split_at_mut(a.len() + b.len());
                $name($($cpu,)? whole, a, b, scratch);
                return copy(out, unsigned(whole));
            }
            let half = a.len().div_ceil(2);
            let (a0, a1) = a.split_at(half);
            if b.len() <= half {
                let (upper, scratch) = scratch.split_at_mut(a1.len() + b.len());
                $name($($cpu,)? out.split_at_mut(half + b.len()).0, a0, b, scratch);
                $name($($cpu,)? upper, a1, b, scratch);
                return accumulate(out.split_at_mut(half).1, upper, b.len());
            }
            let (b0, b1) = b.split_at(half);
            let (middle, scratch) = scratch.split_at_mut(2 * half);
            let (low, high) = out.split_at_mut(2 * half);
            let (da, db) = low.split_at_mut(half);
            let opposite = distance(da, a0, a1) != distance(db, b0, b1);
            $name($($cpu,)? middle, da, db, scratch);
            $name($($cpu,)? low, a0, b0, scratch);
            $name($($cpu,)? high, a1, b1, scratch);
            recombine(out, middle, opposite);
        }
    };
}

karatsuba!(pub(crate) [const] fn multiply() over schoolbook);

/// `out = |a - b|`. Returns whether `a < b`.
pub(super) const fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let swap = less(unsigned(a), unsigned(b));
    let (a, b) = if swap { (b, a) } else { (a, b) };
    sub(out, unsigned(a), unsigned(b));
    swap
}

/// `out += term`, where only the first `valid` limbs of `out` are set so far.
pub(super) const fn accumulate(out: &mut [u64], term: &[u64], valid: usize) {
    copy(out.split_at_mut(valid).1, unsigned(&[]));
    add_assign(out, term);
}

/// Adds the middle term to `out`, which holds `a0 b0` and `a1 b1`. `middle` holds the size of the
/// differences' product, which is negative if they are `opposite`.
pub(super) const fn recombine(out: &mut [u64], middle: &mut [u64], opposite: bool) {
    let half = middle.len() / 2;
    let (low, high) = out.split_at(2 * half);
    let first =
        if opposite { add_assign(middle, low) as i64 } else { -(sub_from(middle, low) as i64) };
    let top = first + add_assign(middle, high) as i64;
    add_assign(out.split_at_mut(half).1, middle);
    add_assign(out.split_at_mut(3 * half).1, &[top as u64]);
}

//! Addition, subtraction and negation, all modulo the length of the output.
//!
//! Long chains go eight limbs to a block. The carry stays in the flag register through
//! straight-line code, but is saved and restored at each turn of a loop.

use super::word::{add_carry, sub_borrow};
use super::{Value, min, part, part_mut, unsigned};

macro_rules! three_address {
    ($name:ident, $carrying:ident, $step:ident) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) const fn $name(out: &mut [u64], a: Value<'_>, b: Value<'_>) {
            $carrying(out, a, b);
        }

        /// Also returns the carry.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(super) const fn $carrying(out: &mut [u64], a: Value<'_>, b: Value<'_>) -> bool {
            let shared = min(out.len(), min(a.limbs.len(), b.limbs.len()));
            let blocks = part_mut(out, 0, shared).as_chunks_mut::<8>().0;
            let x = part(a.limbs, 0, shared).as_chunks::<8>().0;
            let y = part(b.limbs, 0, shared).as_chunks::<8>().0;
            let mut carry = false;
            each!(for k in 0..blocks.len() {
                each!(for i in 0..8 {
                    (blocks[k][i], carry) = $step(x[k][i], y[k][i], carry);
                });
            });
            let start = shared / 8 * 8;
            let (blocks, rest) = out.split_at_mut(start).1.as_chunks_mut::<8>();
            each!(for k in 0..blocks.len() {
                each!(for i in 0..8 {
                    let at = start + 8 * k + i;
                    (blocks[k][i], carry) = $step(a.at(at), b.at(at), carry);
                });
            });
            let start = start + 8 * blocks.len();
            each!(for i in 0..rest.len() {
                (rest[i], carry) = $step(a.at(start + i), b.at(start + i), carry);
            });
            carry
        }
    };
}

three_address!(add, carrying_add, add_carry);
three_address!(sub, borrowing_sub, sub_borrow);

/// In place, with `b` cut or zero-extended to the length of `acc`. Returns the carry.
macro_rules! in_place {
    ($name:ident, $step:ident) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) const fn $name(acc: &mut [u64], b: &[u64]) -> bool {
            let shared = min(acc.len(), b.len());
            let (blocks, tail) = part_mut(acc, 0, shared).as_chunks_mut::<8>();
            let (y, y_tail) = part(b, 0, shared).as_chunks::<8>();
            let mut carry = false;
            each!(for k in 0..blocks.len() {
                let (mut sum, y) = (blocks[k], y[k]);
                each!(for i in 0..8 {
                    (sum[i], carry) = $step(sum[i], y[i], carry);
                });
                blocks[k] = sum;
            });
            each!(for i in 0..tail.len() {
                (tail[i], carry) = $step(tail[i], y_tail[i], carry);
            });
            let mut at = shared;
            while carry && at < acc.len() {
                (acc[at], carry) = $step(acc[at], 0, true);
                at += 1;
            }
            carry
        }
    };
}

in_place!(add_assign, add_carry);
in_place!(sub_assign, sub_borrow);
// `acc = b - acc`, for equal lengths.
in_place!(sub_from, reversed_sub);

#[inline(always)]
const fn reversed_sub(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    sub_borrow(b, a, borrow)
}

/// `out = -a`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn negate(out: &mut [u64], a: Value<'_>) {
    sub(out, unsigned(&[]), a);
}

/// `x = -x` if `negate`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn negate_if(x: &mut [u64], negate: bool) {
    if negate {
        let mut borrow = false;
        each!(for i in 0..x.len() {
            (x[i], borrow) = sub_borrow(0, x[i], borrow);
        });
    }
}

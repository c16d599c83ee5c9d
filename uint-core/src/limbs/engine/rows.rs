//! The portable rows of any length.

use crate::limbs::part;
use crate::limbs::word::{mul_add, product, split};

/// Runs `$block` over `$acc` and `$a` in pieces of 8, 4, 2 and 1 limbs, so that a row of any length
/// is straight-line code. Gives the last carry.
macro_rules! row_in_blocks {
    ($block:ident, $acc:expr, $a:expr, $x:expr) => {{
        let (blocks, acc) = $acc.as_chunks_mut::<8>();
        let (a_blocks, a) = part($a, 0, blocks.len() * 8 + acc.len()).as_chunks::<8>();
        let mut carry = 0;
        each!(for k in 0..blocks.len() {
            carry = $block(&mut blocks[k], &a_blocks[k], $x, carry);
        });
        row_in_blocks!(@rest $block, acc, a, $x, carry, 4 2 1);
        carry
    }};
    (@rest $block:ident, $acc:ident, $a:ident, $x:expr, $carry:ident, $size:literal $($smaller:literal)*) => {
        let ((pieces, _acc), (a_pieces, _a)) = ($acc.as_chunks_mut::<$size>(), $a.as_chunks::<$size>());
        if let ([piece], [a_piece]) = (pieces, a_pieces) {
            $carry = $block(piece, a_piece, $x, $carry);
        }
        row_in_blocks!(@rest $block, _acc, _a, $x, $carry, $($smaller)*);
    };
    (@rest $block:ident, $acc:ident, $a:ident, $x:expr, $carry:ident,) => {};
}

/// `acc += a * x + carry`. Returns the carry.
#[inline(always)]
const fn add_block<const K: usize>(
    acc: &mut [u64; K],
    a: &[u64; K],
    x: u64,
    mut carry: u64,
) -> u64 {
    each!(for i in 0..K {
        (acc[i], carry) = mul_add(a[i], x, acc[i], carry);
    });
    carry
}

/// `acc -= a * x + borrow`. Returns the borrow.
#[inline(always)]
const fn sub_block<const K: usize>(
    acc: &mut [u64; K],
    a: &[u64; K],
    x: u64,
    mut borrow: u64,
) -> u64 {
    each!(for i in 0..K {
        let (low, high) = split(product(a[i], x));
        let (rest, first) = acc[i].overflowing_sub(low);
        let (rest, second) = rest.overflowing_sub(borrow);
        (acc[i], borrow) = (rest, high.wrapping_add(first as u64).wrapping_add(second as u64));
    });
    borrow
}

/// `acc += a * x` over the length of `acc`. Returns the carry.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::limbs) const fn add_row(acc: &mut [u64], a: &[u64], x: u64) -> u64 {
    row_in_blocks!(add_block, acc, a, x)
}

/// `acc -= a * x` over the length of `acc`. Returns the borrow.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(in crate::limbs) const fn sub_row(acc: &mut [u64], a: &[u64], x: u64) -> u64 {
    row_in_blocks!(sub_block, acc, a, x)
}

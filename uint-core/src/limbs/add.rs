//! Addition, subtraction and negation, all modulo the length of the output.

use super::word::{add_carry, sub_borrow};
use super::{Value, min};

/// Runs `$step` for each index below `$len`, eight to a block. The carry stays in the flag
/// register through straight-line code, but is saved and restored at each turn of a loop.
macro_rules! in_blocks {
    ($i:ident in $len:expr => $step:expr) => {
        let blocks = $len / 8;
        each!(block in 0..blocks => each!(j in 0..8 => {
            let $i = block * 8 + j;
            $step
        }));
        each!($i in blocks * 8..$len => $step);
    };
}

macro_rules! carry_chain {
    ($step:ident, $three_address:ident, $assign:ident) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) const fn $three_address(out: &mut [u64], a: Value<'_>, b: Value<'_>) {
            let shared = min(out.len(), min(a.limbs.len(), b.limbs.len()));
            let mut carry = false;
            in_blocks!(i in shared => (out[i], carry) = $step(a.limbs[i], b.limbs[i], carry));
            each!(i in shared..out.len() => (out[i], carry) = $step(a.at(i), b.at(i), carry));
        }

        /// In place, with `b` cut or zero-extended to the length of `acc`. Returns the carry.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) const fn $assign(acc: &mut [u64], b: &[u64]) -> bool {
            let mut at = min(acc.len(), b.len());
            let mut carry = false;
            in_blocks!(i in at => (acc[i], carry) = $step(acc[i], b[i], carry));
            while carry && at < acc.len() {
                (acc[at], carry) = $step(acc[at], 0, true);
                at += 1;
            }
            carry
        }
    };
}

carry_chain!(add_carry, add, add_assign);
carry_chain!(sub_borrow, sub, sub_assign);

/// `x = -x` if `negate`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn negate_if(x: &mut [u64], negate: bool) {
    if negate {
        let mut borrow = false;
        each!(i in 0..x.len() => (x[i], borrow) = sub_borrow(0, x[i], borrow));
    }
}

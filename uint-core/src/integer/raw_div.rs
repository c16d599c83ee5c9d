//! Division once, into any result types, as `raw` has the other operations.

use super::raw::{common, larger};
use crate::limbs::{div, long_div};
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// Whether a division that needs `bits` bits is best done as it stands. Where signs alone would
/// push it into 128 bits or past them, dividing the magnitudes is faster.
const fn divides_directly(bits: u32, operand_bits: u32) -> bool {
    bits <= 64 || (bits <= 128 && operand_bits > 64)
}

#[cold]
#[track_caller]
const fn zero_divisor() -> ! {
    panic!("attempt to divide by zero")
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// The quotient, rounded toward zero, and the remainder.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) const fn raw_div_rem<T: Sign, V: Width, Q: Sign, X: Width, Y: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> (Integer<Q, X>, Integer<S, Y>) {
        if rhs.is_zero() {
            zero_divisor();
        }
        if const { divides_directly(larger(common::<S, W, T, V>(), X::BITS), larger(W::BITS, V::BITS)) }
        {
            let (x, y) = (self.low(), rhs.low());
            let (q, r) = on_primitive!(larger(common::<S, W, T, V>(), X::BITS), U, I => {
                if S::SIGNED || T::SIGNED {
                    ((x as I).wrapping_div(y as I) as u128, (x as I).wrapping_rem(y as I) as u128)
                } else {
                    ((x as U / y as U) as u128, (x as U % y as U) as u128)
                }
            });
            return (Integer::from_low(q), Integer::from_low(r));
        }
        let (q, r) = if const { Self::WIDE || Integer::<T, V>::WIDE } {
            let (mut q, mut u, mut v) = (Buffer::new(), self.magnitude(), rhs.magnitude());
            if const { Self::LIMBS >= long_div::THRESHOLD && Buffer::<V>::LEN >= long_div::THRESHOLD }
            {
                long_div_rem::<V>(q.get_mut(), u.get_mut(), v.get_mut());
            } else {
                div::div_rem(q.get_mut(), u.get_mut(), v.get_mut());
            }
            (Integer::from_buffer(&q), Integer::<Unsigned, W>::from_buffer(&u))
        } else {
            let (x, y) = (self.abs().low(), rhs.abs().low());
            let (q, r) = on_primitive!(larger(W::BITS, V::BITS), U => {
                ((x as U / y as U) as u128, (x as U % y as U) as u128)
            });
            (Integer::<Unsigned, W>::from_low(q), Integer::from_low(r))
        };
        (q.raw_neg_if(self.is_negative() != rhs.is_negative()), r.raw_neg_if(self.is_negative()))
    }
}

/// Holds the scratch space in a frame of its own, which lasts only as long as the division.
#[inline(never)]
const fn long_div_rem<V: Width>(q: &mut [u64], u: &mut [u64], v: &mut [u64]) {
    long_div::div_rem(q, u, v, Buffer::<V, { long_div::SCRATCH }>::new().get_mut());
}

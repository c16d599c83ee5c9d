//! Division once, into any result types, as `raw` has the other operations.

use super::{common, larger, size_in};
use crate::limbs::div::{self, recursive};
use crate::limbs::engine::Portable;
use crate::limbs::part_mut;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::lift;
use crate::typelevel::sign::{Either, Sign, Unsigned};
use crate::typelevel::{Bits, Width};

/// Whether a division that needs `bits` bits is best done as it stands. Where signs alone would
/// push it into 128 bits or past them, dividing the magnitudes is faster.
const fn divides_directly(bits: u32, operand_bits: u32) -> bool {
    bits <= 64 || (bits <= 128 && operand_bits > 64)
}

#[cold]
#[track_caller]
pub(in crate::integer) const fn zero_divisor() -> ! {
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
        if const { Self::WIDE || Integer::<T, V>::WIDE } {
            return self.wide_div_rem(rhs);
        }
        let (x, y) = (self.low(), rhs.low());
        if y == 0 {
            zero_divisor();
        }
        if const { divides_directly(common::<S, W, T, V>(), larger(W::BITS, V::BITS)) } {
            let (q, r) =
                on_primitive!(common::<S, W, T, V>(), |U, I| if const { S::SIGNED || T::SIGNED } {
                    let (x, y) = (x as I, y as I);
                    if const { !S::SIGNED || !T::SIGNED || W::BITS < I::BITS } {
                        (x.wrapping_div(y) as u128, x.wrapping_rem(y) as u128)
                    } else if (y == -1) & (I::BITS > 32 || x == I::MIN) {
                        // The primitive lacks `MIN / -1`. In a long one, a test of `y` alone is quicker.
                        core::hint::cold_path();
                        return (self.raw_neg(), Integer::ZERO);
                    } else {
                        ((x / y) as u128, (x % y) as u128)
                    }
                } else {
                    ((x as U / y as U) as u128, (x as U % y as U) as u128)
                });
            if const { Integer::<Q, X>::WIDE || Integer::<S, Y>::WIDE } {
                let (q, r) = (
                    Integer::<Either<S, T>, Bits<128>>::from_low(q),
                    Integer::<S, Bits<128>>::from_low(r),
                );
                return (q.resize(), r.resize());
            }
            return (Integer::from_low(q), Integer::from_low(r));
        }
        let (x, y) = (self.abs().low(), rhs.abs().low());
        let (q, r) = on_primitive!(larger(W::BITS, V::BITS), |U| {
            ((x as U / y as U) as u128, (x as U % y as U) as u128)
        });
        let (q, r) = (Integer::<Unsigned, W>::from_low(q), Integer::<Unsigned, W>::from_low(r));
        (q.raw_neg_if(self.is_negative() != rhs.is_negative()), r.raw_neg_if(self.is_negative()))
    }

    /// The method goes by the lengths of the values, since most are far shorter than their types.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    const fn wide_div_rem<T: Sign, V: Width, Q: Sign, X: Width, Y: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> (Integer<Q, X>, Integer<S, Y>) {
        let (negative, opposite) = (self.is_negative(), self.is_negative() != rhs.is_negative());
        let (a, b, mut a_space, mut b_space) = (self.view(), rhs.view(), None, None);
        let (u, v) = (size_in::<W>(&mut a_space, a.value()), size_in::<V>(&mut b_space, b.value()));
        if v.is_empty() {
            zero_divisor();
        } else if u.len() < v.len() {
            (Integer::ZERO, self.resize())
        } else if u.len() <= 2 {
            let (q, r) = div::two_limbs(u, v);
            (lift(q).raw_neg_if(opposite), lift(r).raw_neg_if(negative))
        } else if v.len() <= div::SHORT {
            let (mut q, mut r) = (Buffer::<W>::new(), Buffer::<Bits<{ 64 * div::SHORT }>>::new());
            div::by_short(q.get_mut(), r.get_mut(), u, v);
            (signed(&q, opposite), signed(&r, negative))
        } else if const { Self::LIMBS > div::SHORT && Buffer::<V>::LEN > div::SHORT } {
            let (mut q, mut r) = (Buffer::<W>::new(), Buffer::<W>::new());
            long_div_rem::<V>(q.get_mut(), r.get_mut(), u, v);
            (signed(&q, opposite), signed(&r, negative))
        } else {
            unreachable!()
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn signed<W: Width, Q: Sign, X: Width>(size: &Buffer<W>, negative: bool) -> Integer<Q, X> {
    Integer::<Unsigned, W>::from_buffer(size).raw_neg_if(negative)
}

/// Holds the scratch space in a frame of its own, which lasts only as long as the division.
#[inline(never)]
const fn long_div_rem<V: Width>(q: &mut [u64], r: &mut [u64], u: &[u64], v: &[u64]) {
    let mut divisor = Buffer::<V>::new();
    let (r, divisor) = (part_mut(r, 0, u.len()), part_mut(divisor.get_mut(), 0, v.len()));
    r.copy_from_slice(u);
    divisor.copy_from_slice(v);
    with_division_scratch!(V, |scratch| Portable.div_rem(q, r, divisor, scratch));
}

//! Division that rounds as the caller says.

mod decimal;
pub(crate) mod mode;

use core::ops::Div;

use mode::{Dropped, RoundMode};

use super::rules::{Common, Sum};
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Constant, Count, Plus, Shortened, Width};

/// # Rounding
impl<S: Sign, W: Width> Integer<S, W> {
    /// `self / rhs`, rounded by `mode`, in the type of `self / rhs`.
    ///
    /// # Panics
    ///
    /// If `rhs` is zero.
    ///
    /// ```
    /// use widint::RoundMode::{Ceil, HalfEven};
    /// use widint::{UInt, uint};
    ///
    /// let mean: UInt<8> = uint!(8; 250).div_round(4u8, HalfEven);
    /// assert_eq!(mean, 62);
    /// assert_eq!(uint!(8; 250).div_round(4u8, Ceil), 63);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_round<R: Operand>(self, rhs: R, mode: RoundMode) -> <Self as Div<R>>::Output {
        self.raw_div_round(&lift(rhs), mode)
    }

    /// The value over 2<sup>K</sup>, rounded by `mode`. It has one more bit than
    /// [`shift_right`](Self::shift_right) gives, since rounding can carry out of the top.
    ///
    /// ```
    /// use widint::{RoundMode::HalfEven, UInt};
    ///
    /// let scaled: UInt<5> = UInt::<8>::MAX.shift_right_round::<4>(HalfEven);
    /// assert_eq!(scaled, 16);
    /// ```
    #[inline]
    pub const fn shift_right_round<const K: usize>(
        self,
        mode: RoundMode,
    ) -> Integer<S, Plus<Shortened<W, Constant<K>>, Bits<1>>>
    where
        Bits<K>: Count,
    {
        self.raw_shr_round(K as u32, mode)
    }

    #[inline(always)]
    pub(crate) const fn is_odd(&self) -> bool {
        self.low() & 1 != 0
    }

    /// The quotient, in a type that holds it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) const fn raw_div_round<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
        mode: RoundMode,
    ) -> Integer<Q, X> {
        let (negative, divisor) = (self.is_negative() != rhs.is_negative(), rhs.abs());
        if const { has_headroom(Common::<S, W, Integer<T, V>>::BITS) } && !mode.needs_parity() {
            // A bias before the division spares the remainder.
            let leans = mode.leans_away(negative, false);
            let bias: Integer<Unsigned, V> = match (mode.is_nearest(), leans) {
                (true, _) => divisor.wrapping_sub(!leans).raw_shr(1),
                (false, true) => divisor.wrapping_sub(true),
                (false, false) => Integer::ZERO,
            };
            let bias: Sum<S, W, Integer<T, V>> = bias.raw_neg_if(self.is_negative());
            return bias.wrapping_add(self).wrapping_div(rhs).resize();
        }
        let (quotient, rest): (Integer<Q, X>, Self) = self.raw_div_rem(rhs);
        let rest: Integer<Unsigned, V> = rest.raw_neg_if(self.is_negative());
        let leans = mode.leans_away(negative, quotient.is_odd());
        let away = if mode.is_nearest() {
            let to_go: Integer<Unsigned, V> = divisor.raw_sub(&rest);
            to_go.is_below::<Unsigned, V>(&rest.raw_add(&lift(leans)))
        } else {
            leans & !rest.is_zero()
        };
        quotient.raw_add(&lift(if negative { -(away as i8) } else { away as i8 }))
    }

    /// The value over 2^`count`, in a type that holds it. The count may be anything.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_shr_round<X: Width>(
        &self,
        count: u32,
        mode: RoundMode,
    ) -> Integer<S, X> {
        if count == 0 {
            return self.resize();
        }
        let floor: Integer<S, X> = self.raw_shr(count);
        let leans = mode.leans_up(self.is_negative(), floor.is_odd());
        if const { !Self::WIDE } && count + (S::SIGNED as u32) < W::BITS {
            return self.biased_shr(count, mode.is_nearest(), leans).resize();
        }
        let half = self.raw_shr::<Unsigned, Bits<8>>(count - 1).is_odd();
        let sticky = !self.is_zero() && self.trailing_zeros() < count - 1;
        floor.raw_add(&UInt::<1>::from_low(mode.steps(leans, Dropped { half, sticky }) as u128))
    }

    /// `(self + bias) >> count`, in this type's own storage.
    ///
    /// Where that has no spare bit, the sum may not fit, and the result is then always the same.
    /// The optimiser drops that case if it can see the range, as it does after a multiplication,
    /// so a vector of products is rounded in lanes no wider than the products.
    #[inline(always)]
    const fn biased_shr(&self, count: u32, nearest: bool, leans: bool) -> Self {
        macro_rules! in_primitive {
            ($P:ident) => {{
                let (x, half) = (self.low() as $P, (1 as $P).wrapping_shl(count - 1));
                let bias = match (nearest, leans) {
                    (true, _) => half - 1 + leans as $P,
                    (false, true) => half - 1 + half,
                    (false, false) => 0,
                };
                if const { W::BITS == $P::BITS } && x > $P::MAX - bias {
                    ($P::MAX.wrapping_shr(count) + 1) as u128
                } else {
                    x.wrapping_add(bias).wrapping_shr(count) as u128
                }
            }};
        }
        Self::from_low(on_primitive!(W::BITS, U, I => {
            if S::SIGNED { in_primitive!(I) } else { in_primitive!(U) }
        }))
    }
}

/// Whether a dividend can gain a bit without moving the division to a slower instruction.
const fn has_headroom(bits: u32) -> bool {
    bits < 128 && bits != 64 && bits != 32
}

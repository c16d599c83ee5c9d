//! Division that rounds as the caller says.

pub(crate) mod decimal;
pub(crate) mod mode;
mod quotient;
mod shift;

use core::ops::Div;

use mode::RoundMode;

use crate::integer::results::Results;
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bits, Count, Width};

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

    /// [`div_round`](Self::div_round), or `None` if `rhs` is zero.
    ///
    /// ```
    /// use widint::{RoundMode::Ceil, uint};
    ///
    /// assert_eq!(uint!(8; 250).checked_div_round(4u8, Ceil), Some(uint!(8; 63)));
    /// assert_eq!(uint!(8; 250).checked_div_round(0u8, Ceil), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_round<R: Operand>(
        self,
        rhs: R,
        mode: RoundMode,
    ) -> Option<<Self as Div<R>>::Output> {
        if lift(rhs).is_zero() { None } else { Some(self.div_round(rhs, mode)) }
    }

    /// The value divided by 2<sup>K</sup> and rounded by `mode`. It has one more bit than
    /// [`shift_right`](Self::shift_right) gives, since rounding up can carry.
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
    ) -> <Self as Results>::Rounded<Bits<K>>
    where
        Bits<K>: Count,
    {
        self.raw_shr_round(K as u32, mode)
    }

    #[inline(always)]
    pub(crate) const fn is_odd(&self) -> bool {
        self.low() & 1 != 0
    }
}

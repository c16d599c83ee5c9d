//! Division with a remainder, truncated and Euclidean.

use core::hint::cold_path;
use core::ops::{Div, Rem};

use super::results::Results;
use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// # Division
///
/// A zero divisor panics, except in the `checked_` forms. The plain forms return a type that always
/// holds the result, and the `checked_`, `wrapping_`, `saturating_` and `overflowing_` forms return
/// `Self`. As in `core`, `MIN % -1` counts as an overflow.
impl<S: Sign, W: Width> Integer<S, W> {
    /// `(self / rhs, self % rhs)`, from one division.
    ///
    /// ```
    /// let (quotient, remainder) = widint::int!(8; -7).div_rem(2u8);
    /// assert_eq!((quotient.get(), remainder.get()), (-3, -1));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_rem<R: Operand>(
        self,
        rhs: R,
    ) -> (<Self as Div<R>>::Output, <Self as Rem<R>>::Output) {
        self.raw_div_rem(&lift(rhs))
    }

    /// The quotient that leaves a remainder of zero or more, in the type of `self / rhs`.
    ///
    /// ```
    /// assert_eq!(widint::int!(8; -7).div_euclid(2), -4);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_euclid<R: Operand>(self, rhs: R) -> <Self as Div<R>>::Output {
        self.euclid_quotient(&lift(rhs))
    }

    /// The remainder from 0 up to `|rhs| - 1`, in the smallest unsigned type that always holds it.
    ///
    /// ```
    /// use widint::{UInt, int, uint};
    ///
    /// let weekday: UInt<3> = int!(16; -1).rem_euclid(uint!(3; 7));
    /// assert_eq!(weekday, 6);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn rem_euclid<R: Operand>(self, rhs: R) -> <Self as Results>::Modulus<R> {
        let remainder = self.wrapping_rem(rhs);
        if remainder.is_negative() {
            remainder.raw_add(&lift(rhs).abs())
        } else {
            remainder.resize()
        }
    }

    /// The quotient rounded up, in the type of `self / rhs`.
    ///
    /// ```
    /// assert_eq!(widint::uint!(8; 255).div_ceil(2u8), 128);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_ceil<R: Operand>(self, rhs: R) -> <Self as Div<R>>::Output {
        let (quotient, remainder) = self.div_rem(rhs);
        let up = !remainder.is_zero() && remainder.is_negative() == lift(rhs).is_negative();
        quotient.raw_add(&UInt::<1>::from_low(up as u128))
    }

    /// Whether the value is a multiple of `rhs`. Only zero is a multiple of zero.
    ///
    /// ```
    /// assert!(widint::uint!(8; 21).is_multiple_of(7));
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_multiple_of<R: Operand>(self, rhs: R) -> bool {
        if lift(rhs).is_zero() { self.is_zero() } else { self.wrapping_rem(rhs).is_zero() }
    }

    /// The quotient and remainder, or `None` if `rhs` is zero or the quotient is out of range.
    ///
    /// ```
    /// assert_eq!(widint::Int::<8>::MIN.checked_div_rem(-1), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_rem<R: Operand>(self, rhs: R) -> Option<(Self, Self)> {
        if lift(rhs).is_zero() {
            return None;
        }
        let (quotient, remainder) = self.div_rem(rhs);
        Some((some!(quotient.checked()), remainder.resize()))
    }

    /// `self / rhs`, or `None` if `rhs` is zero or the quotient is out of range.
    ///
    /// ```
    /// assert_eq!(widint::uint!(4; 9).checked_div(0), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div<R: Operand>(self, rhs: R) -> Option<Self> {
        if lift(rhs).is_zero() {
            return None;
        }
        Self::unless_wrapped(self.overflowing_div(rhs))
    }

    /// `self / rhs`, modulo 2<sup>N</sup>.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -8).wrapping_div(-1), -8);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn wrapping_div<R: Operand>(self, rhs: R) -> Self {
        let (quotient, _): (Self, Self) = self.raw_div_rem(&lift(rhs));
        if R::Sign::SIGNED { quotient.normalize() } else { quotient }
    }

    /// `self / rhs`, clamped to the range.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -8).saturating_div(-1), 7);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn saturating_div<R: Operand>(self, rhs: R) -> Self {
        match self.overflowing_div(rhs) {
            (quotient, false) => quotient,
            (_, true) => Self::limit(!S::SIGNED),
        }
    }

    /// The wrapped quotient, and whether it wrapped.
    ///
    /// ```
    /// use widint::Int;
    /// assert_eq!(Int::<4>::MIN.overflowing_div(-1), (Int::MIN, true));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn overflowing_div<R: Operand>(self, rhs: R) -> (Self, bool) {
        if const { !S::SIGNED && R::Sign::SIGNED } {
            self.div_rem(rhs).0.overflowed()
        } else if self.is_min_by_minus_one(rhs) {
            cold_path();
            (self, true)
        } else {
            (self.raw_div_rem::<_, _, S, W, W>(&lift(rhs)).0, false)
        }
    }

    /// `self % rhs`, or `None` if `rhs` is zero or this is `MIN % -1`.
    ///
    /// ```
    /// assert_eq!(widint::Int::<4>::MIN.checked_rem(-1), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rem<R: Operand>(self, rhs: R) -> Option<Self> {
        if lift(rhs).is_zero() || self.is_min_by_minus_one(rhs) {
            return None;
        }
        Some(self.wrapping_rem(rhs))
    }

    /// `self % rhs` as `Self`, which always holds it.
    ///
    /// ```
    /// assert_eq!(widint::Int::<4>::MIN.wrapping_rem(-1), 0);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn wrapping_rem<R: Operand>(self, rhs: R) -> Self {
        let (_, remainder): (Self, Self) = self.raw_div_rem(&lift(rhs));
        remainder
    }

    /// The remainder, and whether this is `MIN % -1`.
    ///
    /// ```
    /// use widint::Int;
    /// assert_eq!(Int::<4>::MIN.overflowing_rem(-1), (Int::ZERO, true));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn overflowing_rem<R: Operand>(self, rhs: R) -> (Self, bool) {
        (self.wrapping_rem(rhs), self.is_min_by_minus_one(rhs))
    }

    /// [`div_euclid`](Self::div_euclid), or `None` if `rhs` is zero or the result is out of range.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -7).checked_div_euclid(2).unwrap(), -4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_euclid<R: Operand>(self, rhs: R) -> Option<Self> {
        if lift(rhs).is_zero() {
            return None;
        }
        Self::unless_wrapped(self.overflowing_div_euclid(rhs))
    }

    /// [`div_euclid`](Self::div_euclid), modulo 2<sup>N</sup>.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -8).wrapping_div_euclid(-1), -8);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn wrapping_div_euclid<R: Operand>(self, rhs: R) -> Self {
        self.overflowing_div_euclid(rhs).0
    }

    /// The wrapped [`div_euclid`](Self::div_euclid), and whether it wrapped.
    ///
    /// ```
    /// assert!(widint::int!(4; -8).overflowing_div_euclid(-1).1);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn overflowing_div_euclid<R: Operand>(self, rhs: R) -> (Self, bool) {
        if const { !S::SIGNED || W::BITS == 1 } {
            self.div_euclid(rhs).overflowed()
        } else if self.is_min_by_minus_one(rhs) {
            cold_path();
            (self, true)
        } else {
            (self.euclid_quotient(&lift(rhs)), false)
        }
    }

    /// [`rem_euclid`](Self::rem_euclid), or `None` if `rhs` is zero, the result is out of range or
    /// this is `MIN % -1`.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -1).checked_rem_euclid(100), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rem_euclid<R: Operand>(self, rhs: R) -> Option<Self> {
        if lift(rhs).is_zero() || self.is_min_by_minus_one(rhs) {
            return None;
        }
        self.rem_euclid(rhs).checked()
    }

    /// [`rem_euclid`](Self::rem_euclid), modulo 2<sup>N</sup>.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -1).wrapping_rem_euclid(5), 4);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn wrapping_rem_euclid<R: Operand>(self, rhs: R) -> Self {
        self.rem_euclid(rhs).wrapped()
    }

    /// The wrapped [`rem_euclid`](Self::rem_euclid), and whether it wrapped or this is `MIN % -1`.
    ///
    /// ```
    /// assert!(widint::int!(4; -1).overflowing_rem_euclid(100).1);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn overflowing_rem_euclid<R: Operand>(self, rhs: R) -> (Self, bool) {
        let (value, wrapped) = self.rem_euclid(rhs).overflowed();
        (value, wrapped || self.is_min_by_minus_one(rhs))
    }

    /// The Euclidean quotient, in a type that holds it.
    #[inline]
    #[track_caller]
    const fn euclid_quotient<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        let (quotient, remainder): (Integer<Q, X>, Self) = self.raw_div_rem(rhs);
        if !remainder.is_negative() {
            quotient
        } else if rhs.is_negative() {
            quotient.raw_add(&UInt::<1>::MAX)
        } else {
            quotient.raw_sub(&UInt::<1>::MAX)
        }
    }

    #[inline]
    const fn is_min_by_minus_one<R: Operand>(self, rhs: R) -> bool {
        let by_minus_one = S::SIGNED && lift(rhs).equals(&Int::<1>::MIN);
        if const { W::BITS <= 32 } {
            return by_minus_one & self.equals(&Self::MIN);
        } else if !by_minus_one {
            return false;
        }
        cold_path();
        self.equals(&Self::MIN)
    }
}

//! Powers, roots and logarithms.

use crate::limbs::{bits, sqrt};
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// # Powers, roots and logarithms
///
/// An exponent may have any size. A negative one panics, except in `checked_pow`.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The power, or `None` if it is out of range or the exponent is negative.
    ///
    /// ```
    /// use widint::uint;
    ///
    /// assert_eq!(uint!(10; 10).checked_pow(3).unwrap(), 1000);
    /// assert_eq!(uint!(10; 10).checked_pow(4), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_pow<R: Operand>(self, exponent: R) -> Option<Self> {
        let exponent = lift(exponent);
        if exponent.is_negative() {
            return None;
        }
        if const { !Self::WIDE && R::Width::BITS <= 32 } {
            let (x, n) = (self.low(), exponent.low() as u32);
            let power = on_storage!(S, W, |P| some!((x as P).checked_pow(n)) as u128);
            return Self::from_low(power).checked_storage();
        }
        let Some(steps) = exponent.checked_ilog2() else { return UInt::<1>::MAX.checked() };
        // From the top bit down, no step exceeds the result, so an overflow on the way is final.
        let (base, mut power) = (self.abs(), self.abs());
        each!(for i in (0..steps as usize).rev() {
            power = some!(power.checked_mul(power));
            if exponent.bit(i as u32) {
                power = some!(power.checked_mul(base));
            }
        });
        Self::with_sign(self.is_negative() && exponent.bit(0), power)
    }

    /// The power, modulo 2<sup>N</sup>.
    ///
    /// ```
    /// assert_eq!(widint::uint!(10; 10).wrapping_pow(4), 784);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn wrapping_pow<R: Operand>(self, exponent: R) -> Self {
        let exponent = natural(exponent);
        if const { !Self::WIDE && R::Width::BITS <= 32 } {
            // From the lowest bit up, a square need not wait for the power, and no bit is a branch.
            let (mut square, mut n, mut power) = (self, exponent.low() as u32, Self::from_low(1));
            loop {
                let product = power.raw_mul(&square);
                power = if n & 1 != 0 { product } else { power };
                n >>= 1;
                if n == 0 {
                    return power.normalize();
                }
                square = square.raw_mul(&square);
            }
        }
        let Some(steps) = exponent.checked_ilog2() else { return UInt::<1>::MAX.wrapped() };
        let mut power = self;
        each!(for i in (0..steps as usize).rev() {
            power = power.wrapping_mul(power);
            if exponent.bit(i as u32) {
                power = power.wrapping_mul(self);
            }
        });
        power
    }

    /// The power, clamped to the range.
    ///
    /// ```
    /// assert_eq!(widint::int!(10; -10).saturating_pow(3), -512);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn saturating_pow<R: Operand>(self, exponent: R) -> Self {
        let exponent = natural(exponent);
        match self.checked_pow(exponent) {
            Some(power) => power,
            None => Self::limit(self.is_negative() && exponent.bit(0)),
        }
    }

    /// The power modulo 2<sup>N</sup>, and whether it wrapped.
    ///
    /// ```
    /// use widint::uint;
    /// assert_eq!(uint!(10; 10).overflowing_pow(4), (uint!(10; 784), true));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn overflowing_pow<R: Operand>(self, exponent: R) -> (Self, bool) {
        match self.checked_pow(exponent) {
            Some(power) => (power, false),
            None => (self.wrapping_pow(exponent), true),
        }
    }

    /// The square root, rounded down.
    ///
    /// # Panics
    ///
    /// If the value is negative.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<256>::MAX.isqrt(), u128::MAX);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn isqrt(self) -> Self {
        self.checked_isqrt().expect("argument of integer square root cannot be negative")
    }

    /// The square root, rounded down, or `None` if the value is negative.
    ///
    /// ```
    /// assert_eq!(widint::int!(8; -1).checked_isqrt(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_isqrt(self) -> Option<Self> {
        if self.is_negative() {
            return None;
        }
        let x = self.low();
        if const { !Self::WIDE } {
            return Some(Self::from_low(on_primitive!(W::BITS, |U| (x as U).isqrt() as u128)));
        }
        if self.fits_limbs(1) {
            return Some(lift((x as u64).isqrt()).resize());
        }
        let (mut root, mut scratch) = (Buffer::new(), Buffer::<W, { sqrt::SCRATCH }>::new());
        sqrt::root(root.get_mut(), self.view().limbs(), scratch.get_mut());
        Some(Self::from_buffer(&root))
    }

    /// The base-2 logarithm, rounded down.
    ///
    /// # Panics
    ///
    /// If the value is not positive.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<300>::MAX.ilog2(), 299);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog2(self) -> u32 {
        self.checked_ilog2().expect(NOT_POSITIVE)
    }

    /// The base-2 logarithm, rounded down, or `None` if the value is not positive.
    ///
    /// ```
    /// assert_eq!(widint::uint!(4; 0).checked_ilog2(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_ilog2(self) -> Option<u32> {
        if const { W::BITS > 64 } {
            return if self.is_negative() { None } else { bits::highest_one(self.view().limbs()) };
        }
        let x = self.low();
        on_storage!(S, W, |P| (x as P).checked_ilog2())
    }

    /// The base-10 logarithm, rounded down.
    ///
    /// # Panics
    ///
    /// If the value is not positive.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<256>::MAX.ilog10(), 77);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog10(self) -> u32 {
        self.checked_ilog10().expect(NOT_POSITIVE)
    }

    /// The base-10 logarithm, rounded down, or `None` if the value is not positive.
    ///
    /// ```
    /// assert_eq!(widint::uint!(2; 3).checked_ilog10(), Some(0));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_ilog10(self) -> Option<u32> {
        let log2 = some!(self.checked_ilog2());
        if !Self::WIDE {
            let x = self.low();
            return on_primitive!(W::BITS, |U| (x as U).checked_ilog10());
        }
        if log2 < 128 {
            return if log2 < 64 {
                (self.low() as u64).checked_ilog10()
            } else {
                self.low().checked_ilog10()
            };
        }
        // The factor is just below log10(2), so the estimate is never too high.
        let mut log = ((log2 as u64 * 1_292_913_986) >> 32) as u32;
        let mut power: Self = UInt::<4>::from_low(10).resize().wrapping_pow(log);
        while let Some(next) = power.checked_mul(10u8)
            && !self.is_below(&next)
        {
            (power, log) = (next, log + 1);
        }
        Some(log)
    }

    /// The smallest power of two that is not below the value, or `None` if that is out of range.
    ///
    /// ```
    /// use widint::uint;
    ///
    /// assert_eq!(uint!(4; 5).checked_next_power_of_two().unwrap(), 8);
    /// assert_eq!(uint!(4; 9).checked_next_power_of_two(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_next_power_of_two(self) -> Option<Self> {
        if const { !Self::WIDE && !S::SIGNED } {
            let x = self.low();
            let power =
                on_primitive!(W::BITS, |U| some!((x as U).checked_next_power_of_two()) as u128);
            return Self::from_low(power).checked_storage();
        }
        let log = if self.is_positive() { self.wrapping_sub(1u8).bit_length() } else { 0 };
        if log + (S::SIGNED as u32) < W::BITS { Some(UInt::<1>::MAX.raw_shl(log)) } else { None }
    }
}

const NOT_POSITIVE: &str = "argument of integer logarithm must be positive";

#[inline]
#[track_caller]
const fn natural<R: Operand>(exponent: R) -> Integer<Unsigned, R::Width> {
    let exponent = lift(exponent);
    assert!(!exponent.is_negative(), "attempt to raise an integer to a negative power");
    exponent.resize()
}

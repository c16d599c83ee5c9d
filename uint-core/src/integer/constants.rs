//! Constants, and questions about the sign.

use crate::storage::integer::{Buffer, Int, Integer, UInt};
use crate::support::message::Message;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// # Constants and signs
impl<S: Sign, W: Width> Integer<S, W> {
    /// The width, N.
    ///
    /// ```
    /// assert_eq!(widint::Int::<12>::BITS, 12);
    /// ```
    pub const BITS: u32 = W::BITS;

    /// Whether the type has negative values.
    ///
    /// ```
    /// assert!(widint::Int::<12>::SIGNED);
    /// ```
    pub const SIGNED: bool = S::SIGNED;

    /// Zero, which is also the `Default`.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<300>::ZERO, 0);
    /// ```
    pub const ZERO: Self = Self::from_buffer(&Buffer::new());

    /// One. `Int<1>` has only 0 and -1, so its `ONE` does not compile.
    ///
    /// ```
    /// assert_eq!(widint::Int::<300>::ONE, 1);
    /// ```
    pub const ONE: Self = {
        if S::SIGNED && W::BITS == 1 {
            Message::new("`Int<1>` has no `ONE`: its values are 0 and -1").fail();
        }
        UInt::<1>::MAX.resize()
    };

    /// The smallest value: 0, or -2<sup>N-1</sup> if signed.
    ///
    /// ```
    /// assert_eq!(widint::Int::<12>::MIN, -2048);
    /// ```
    pub const MIN: Self = if S::SIGNED { Self::MAX.raw_not() } else { Self::ZERO };

    /// The largest value: 2<sup>N</sup> - 1, or 2<sup>N-1</sup> - 1 if signed.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<12>::MAX, 4095);
    /// ```
    pub const MAX: Self = Self::ZERO.raw_not::<Unsigned, W>().normalize().raw_shr(S::SIGNED as u32);

    /// Whether the value is zero.
    ///
    /// ```
    /// assert!(widint::Int::<200>::ZERO.is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(self) -> bool {
        if const { Self::LIMBS > 4 } && self.low() as u64 != 0 {
            false
        } else if Self::WIDE {
            self.equals(&UInt::<1>::ZERO)
        } else {
            self.low() == 0
        }
    }

    /// Whether the value is below zero.
    ///
    /// ```
    /// assert!(widint::int!(4; -1).is_negative());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_negative(self) -> bool {
        if !S::SIGNED {
            false
        } else if Self::WIDE {
            self.view().value().fill != 0
        } else {
            (self.low() as i128) < 0
        }
    }

    /// Whether the value is above zero.
    ///
    /// ```
    /// assert!(!widint::int!(4; 0).is_positive());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_positive(self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    /// -1, 0 or 1, as the value is negative, zero or positive.
    ///
    /// ```
    /// assert_eq!(widint::int!(12; -300).signum(), -1);
    /// ```
    #[inline]
    pub const fn signum(self) -> Self {
        if Self::WIDE {
            return match self.is_negative() {
                true => const { Int::<1>::MIN.resize() },
                false if self.is_zero() => Self::ZERO,
                false => const { UInt::<1>::MAX.resize() },
            };
        }
        let x = self.low();
        Self::from_low(on_primitive!(W::BITS, |U, I| {
            if S::SIGNED { (x as I).signum() as u128 } else { (x as U != 0) as u128 }
        }))
    }
}

impl<S: Sign, W: Width> Default for Integer<S, W> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

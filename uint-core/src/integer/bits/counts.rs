//! Counts of ones and zeros.

use crate::limbs::bits;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// # Bit counts
///
/// These count within the N bits of the two's complement value, however large its storage is.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The number of ones.
    ///
    /// ```
    /// assert_eq!(widint::int!(5; -1).count_ones(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn count_ones(self) -> u32 {
        let x = self.cast_unsigned();
        if const { W::BITS > 64 } {
            return bits::count_ones(x.view().limbs());
        }
        on_primitive!(W::BITS, |U| (x.low() as U).count_ones())
    }

    /// The number of zeros.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 1).count_zeros(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn count_zeros(self) -> u32 {
        W::BITS - self.count_ones()
    }

    /// The number of zeros above the highest one.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0).leading_zeros(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn leading_zeros(self) -> u32 {
        W::BITS - self.bit_length()
    }

    /// The number of ones above the highest zero.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b11001).leading_ones(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn leading_ones(self) -> u32 {
        if Self::WIDE {
            return bits::leading_ones(self.cast_signed().view().limbs())
                .saturating_sub(Self::SPARE);
        }
        on_primitive!(W::BITS, |U| ((self.low() as U) << Self::SPARE).leading_ones())
    }

    /// The number of zeros below the lowest one.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b01100).trailing_zeros(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn trailing_zeros(self) -> u32 {
        if const { !Self::WIDE } {
            let x = self.low();
            return on_primitive!(W::BITS, |U| (x as U | U::MAX.unbounded_shl(W::BITS))
                .trailing_zeros());
        }
        match bits::lowest_one(self.view().limbs()) {
            Some(position) => position,
            None => W::BITS,
        }
    }

    /// The number of ones below the lowest zero.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b10111).trailing_ones(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn trailing_ones(self) -> u32 {
        if Self::WIDE {
            return match bits::lowest_zero(self.view().limbs()) {
                Some(position) => position,
                None => W::BITS,
            };
        }
        on_primitive!(W::BITS, |U| (self.cast_unsigned().low() as U).trailing_ones())
    }

    /// Whether the value is one of 1, 2, 4, 8 and so on.
    ///
    /// ```
    /// assert!(!widint::Int::<4>::MIN.is_power_of_two());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_power_of_two(self) -> bool {
        if const { W::BITS > 64 } {
            return !self.is_negative() && bits::has_single_one(self.view().limbs());
        }
        !self.is_negative() && on_primitive!(W::BITS, |U| (self.low() as U).is_power_of_two())
    }

    /// The position of the highest one among the N bits, plus one.
    #[inline]
    pub(crate) const fn bit_length(self) -> u32 {
        let x = self.cast_unsigned();
        if const { W::BITS > 64 } {
            return bits::length(x.view().limbs());
        }
        on_primitive!(W::BITS, |U| U::BITS - (x.low() as U).leading_zeros())
    }
}

//! Exact operations that have no operator.

use super::results::Results;
use super::rules::Difference;
use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Lifted, Operand, lift};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Count, Width};

/// # Exact arithmetic
///
/// Like the operators, these give the mathematical value in a type that always holds it.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The absolute value, as a `UInt<N>`, so that `MIN` has one too.
    ///
    /// ```
    /// use widint::{Int, UInt};
    ///
    /// let size: UInt<8> = Int::<8>::MIN.abs();
    /// assert_eq!(size, 128);
    /// ```
    #[doc(alias = "unsigned_abs")]
    #[inline]
    pub const fn abs(self) -> Integer<Unsigned, W> {
        self.raw_neg_if(self.is_negative())
    }

    /// The distance between two values. It is unsigned, and one bit narrower than `self - rhs`.
    ///
    /// ```
    /// use widint::{Int, UInt};
    ///
    /// let span: UInt<8> = Int::<8>::MIN.abs_diff(Int::<8>::MAX);
    /// assert_eq!(span, 255);
    /// ```
    #[inline]
    pub const fn abs_diff<R: Operand>(self, rhs: R) -> <Self as Results>::Distance<R> {
        let rhs = lift(rhs);
        if const { Self::WIDE || Lifted::<R>::WIDE } {
            let difference: Difference<S, W, R> = self.raw_sub(&rhs);
            // The sign is as good as random. `-x` is `!x + 1`, and a mask can leave out both steps.
            let negative = difference.is_negative();
            let flipped: <Self as Results>::Distance<R> =
                difference.raw_xor(&Int::<1>::from_low(-(negative as i8) as u128));
            return flipped.raw_add(&UInt::<1>::from_low(negative as u128));
        }
        if self.is_below(&rhs) { rhs.raw_sub(&self) } else { self.raw_sub(&rhs) }
    }

    /// The bitwise complement of the sign-extended value, which is `-x - 1`. The macros write it
    /// `~x`.
    ///
    /// It is an `Int<N>` for a signed value and an `Int<N + 1>` for an unsigned one. `!x` flips
    /// only N bits, and keeps the type.
    ///
    /// ```
    /// let x = widint::uint!(4; 5);
    /// assert_eq!(x.complement(), -6);
    /// assert_eq!(!x, 10);
    /// ```
    #[inline]
    pub const fn complement(self) -> <Self as Results>::WithSign {
        self.raw_not()
    }

    /// The value times 2<sup>K</sup>, in `N + K` bits.
    ///
    /// ```
    /// use widint::{Int, int};
    ///
    /// let scaled: Int<7> = int!(4; -8).shift_left::<3>();
    /// assert_eq!(scaled, -64);
    /// ```
    #[inline]
    pub const fn shift_left<const K: usize>(self) -> <Self as Results>::ShiftedLeft<Bits<K>>
    where
        Bits<K>: Count,
    {
        self.raw_shl(K as u32)
    }

    /// The value divided by 2<sup>K</sup> and rounded down, in `max(N - K, 1)` bits.
    ///
    /// ```
    /// use widint::{Int, int};
    ///
    /// let scaled: Int<5> = int!(8; -100).shift_right::<3>();
    /// assert_eq!(scaled, -13);
    /// ```
    #[inline]
    pub const fn shift_right<const K: usize>(self) -> <Self as Results>::ShiftedRight<Bits<K>>
    where
        Bits<K>: Count,
    {
        self.raw_shr(K as u32)
    }
}

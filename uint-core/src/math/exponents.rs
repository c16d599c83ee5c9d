//! The methods on logarithms and powers.

use super::error::MathError;
use super::functions::exponential::Exponential;
use super::functions::logarithm::{Log, NATURAL};
use super::functions::power::Power;
use super::types::{Logarithm, Output, Supported};
use crate::integer::rounding::mode::RoundMode;
use crate::scaled::term::Term;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Places, Radix, Scale};
use crate::typelevel::sign::{Sign, Signed};

/// # Logarithms and powers
///
/// These need the feature `math`. Each gives the true value, rounded once, and none panics. The
/// [`math`](crate::math) module says what that rests on.
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// The natural logarithm, with `G` places.
    ///
    /// # Errors
    ///
    /// [`MathError::Domain`], unless the value is positive.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    ///
    /// assert_eq!(fixed!(Decimal<UInt<8>, 1>; 0.5).ln::<6>(HalfEven)?.to_string(), "-0.693147");
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[inline]
    pub const fn ln<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Result<Logarithm<Self, Places<G>>, MathError>
    where
        Places<G>: Scale,
        Self: Supported,
        Logarithm<Self, Places<G>>: Supported,
    {
        log::<_, _, _, _, _, _, NATURAL>(self, mode)
    }

    /// The logarithm to the base 2, with `G` places.
    ///
    /// # Errors
    ///
    /// [`MathError::Domain`], unless the value is positive.
    ///
    /// ```
    /// use widint::{Fixed, RoundMode::Floor, UInt};
    ///
    /// assert_eq!(Fixed::<UInt<16>, 15>::DELTA.log2::<8>(Floor)?, -15);
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[inline]
    pub const fn log2<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Result<Logarithm<Self, Places<G>>, MathError>
    where
        Places<G>: Scale,
        Self: Supported,
        Logarithm<Self, Places<G>>: Supported,
    {
        log::<_, _, _, _, _, _, 2>(self, mode)
    }

    /// The logarithm to the base 10, with `G` places.
    ///
    /// # Errors
    ///
    /// [`MathError::Domain`], unless the value is positive.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let decibels = fixed!(Decimal<UInt<16>, 3>; 0.5).log10::<4>(HalfEven)? * 20;
    /// assert_eq!(decibels.to_string(), "-6.0200");
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[inline]
    pub const fn log10<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Result<Logarithm<Self, Places<G>>, MathError>
    where
        Places<G>: Scale,
        Self: Supported,
        Logarithm<Self, Places<G>>: Supported,
    {
        log::<_, _, _, _, _, _, 10>(self, mode)
    }

    /// e to the power of the value, as a `T` of either radix. A result that is too small for `T` rounds
    /// as any other does.
    ///
    /// # Errors
    ///
    /// [`MathError::Overflow`], if `T` does not have the rounded result.
    ///
    /// ```
    /// use widint::RoundMode::{Ceil, HalfEven};
    /// use widint::{Decimal, Int, fixed};
    ///
    /// type Wad = Decimal<Int<128>, 18>;
    /// assert_eq!(fixed!(Wad; 1).exp::<Wad>(HalfEven)?.to_string(), "2.718281828459045235");
    /// assert_eq!(fixed!(Wad; -1000).exp(Ceil), Ok(Wad::DELTA));
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[inline]
    pub const fn exp<T: Output>(self, mode: RoundMode) -> Result<T, MathError>
    where
        Self: Supported,
    {
        Exponential::<Self, T, true>::of(self, mode)
    }

    /// 2 to the power of the value, as a `T` of either radix.
    ///
    /// # Errors
    ///
    /// [`MathError::Overflow`], if `T` does not have the rounded result.
    ///
    /// ```
    /// use widint::{Decimal, Int, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let ratio: Decimal<UInt<32>, 6> = fixed!(Decimal<Int<8>, 1>; -0.5).exp2(HalfEven)?;
    /// assert_eq!(ratio.to_string(), "0.707107");
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[inline]
    pub const fn exp2<T: Output>(self, mode: RoundMode) -> Result<T, MathError>
    where
        Self: Supported,
    {
        Exponential::<Self, T, false>::of(self, mode)
    }

    /// The value to the power `y`, as a `T`. `y` is an integer or fixed point, and the three radices may
    /// differ. 0 to the power 0 is 1.
    ///
    /// # Errors
    ///
    /// [`MathError::Domain`], if the value is negative and `y` is not whole, or if it is zero and `y` is
    /// negative. [`MathError::Overflow`], if `T` does not have the rounded result.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::Floor, UInt, fixed};
    ///
    /// type Rate = Decimal<UInt<32>, 4>;
    /// assert_eq!(fixed!(Rate; 1.05).pow::<Rate>(10, Floor)?.to_string(), "1.6288");
    /// assert_eq!(fixed!(Rate; 1.21).pow(fixed!(Rate; 0.5), Floor), Ok(fixed!(Rate; 1.1)));
    /// # Ok::<(), widint::math::MathError>(())
    /// ```
    #[doc(alias = "powf", alias = "powi")]
    #[inline]
    pub const fn pow<T: Output>(
        self,
        y: impl Term + Supported,
        mode: RoundMode,
    ) -> Result<T, MathError>
    where
        Self: Supported,
    {
        Power::of(self, y, mode)
    }
}

#[inline(always)]
const fn log<S: Sign, W: Width, R: Radix, P: Scale, G: Scale, X: Width, const BASE: u32>(
    x: Scaled<Integer<S, W>, R, P>,
    mode: RoundMode,
) -> Result<Scaled<Integer<Signed, X>, R, G>, MathError> {
    match Log::<_, G, X, BASE>::of(x, mode) {
        Ok(raw) => Ok(Scaled::from_raw(raw)),
        Err(error) => Err(error),
    }
}

//! The methods on angles and lengths.

use super::functions::angle::Direction;
use super::functions::hypotenuse::hypotenuse;
use super::functions::sine::Wave;
use super::types::{Hypotenuse, Radians, Sine, Supported, Turns};
use crate::integer::rounding::mode::RoundMode;
use crate::ranged::value::Ranged;
use crate::scaled::term::Combines;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Places, Radix, Scale};
use crate::typelevel::sign::{Sign, Signed};

/// A raw sine, with its places and its range. No mode rounds past 1, which is a result itself.
#[inline(always)]
const fn unit<X: Width, R: Radix, G: Scale>(
    raw: Integer<Signed, X>,
) -> Ranged<Scaled<Integer<Signed, X>, R, G>, -1, 1> {
    Ranged::trusted(Scaled::from_raw(raw))
}

/// # Angles and lengths
///
/// These need the feature `math`. Each gives the true value, rounded once to `G` places of the same
/// radix, and none panics. The [`math`](crate::math) module says what that rests on.
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// The sine of an angle in radians, of any size.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let angle = fixed!(Decimal<UInt<70>, 0>; 1e20);
    /// assert_eq!(angle.sin::<9>(HalfEven).to_string(), "-0.645251285");
    /// ```
    #[inline]
    pub const fn sin<const G: usize>(self, mode: RoundMode) -> Sine<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        unit(Wave::<Self, Places<G>, _, false>::new(self, false).rounded(mode))
    }

    /// The cosine of an angle in radians, of any size.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::Floor, UInt, fixed};
    /// assert_eq!(fixed!(Decimal<UInt<8>, 2>; 0.01).cos::<3>(Floor).to_string(), "0.999");
    /// ```
    #[inline]
    pub const fn cos<const G: usize>(self, mode: RoundMode) -> Sine<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        unit(Wave::<Self, Places<G>, _, false>::new(self, true).rounded(mode))
    }

    /// The sine and the cosine of an angle in radians, in little more than the time of one.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let (sin, cos) = fixed!(Decimal<UInt<8>, 0>; 1).sin_cos::<4>(HalfEven);
    /// assert_eq!(format!("{sin} {cos}"), "0.8415 0.5403");
    /// ```
    #[inline]
    pub const fn sin_cos<const G: usize>(
        self,
        mode: RoundMode,
    ) -> (Sine<R, Places<G>>, Sine<R, Places<G>>)
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        let (sin, cos) = Wave::<Self, Places<G>, _, false>::both(self, mode);
        (unit(sin), unit(cos))
    }

    /// The sine of an angle in whole turns. A phase that wraps at 1 loses nothing.
    ///
    /// ```
    /// use widint::{Fixed, RoundMode::Floor, UInt, fixed};
    ///
    /// type Phase = Fixed<UInt<32>, 32>;
    /// assert_eq!(fixed!(Phase; 0.25).sin_turns::<15>(Floor), 1);
    /// assert_eq!(fixed!(Phase; 0.5).sin_turns::<15>(Floor), 0);
    /// ```
    #[inline]
    pub const fn sin_turns<const G: usize>(self, mode: RoundMode) -> Sine<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        unit(Wave::<Self, Places<G>, _, true>::new(self, false).rounded(mode))
    }

    /// The cosine of an angle in whole turns.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    /// assert_eq!(fixed!(Decimal<UInt<8>, 1>; 0.1).cos_turns::<5>(HalfEven).to_string(), "0.80902");
    /// ```
    #[inline]
    pub const fn cos_turns<const G: usize>(self, mode: RoundMode) -> Sine<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        unit(Wave::<Self, Places<G>, _, true>::new(self, true).rounded(mode))
    }

    /// The sine and the cosine of an angle in whole turns, in little more than the time of one.
    ///
    /// ```
    /// use widint::{Fixed, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let (sin, cos) = fixed!(Fixed<UInt<16>, 16>; 0.375).sin_cos_turns::<15>(HalfEven);
    /// assert!(sin.value().raw() == 23_170 && cos.value().raw() == -23_170);
    /// ```
    #[inline]
    pub const fn sin_cos_turns<const G: usize>(
        self,
        mode: RoundMode,
    ) -> (Sine<R, Places<G>>, Sine<R, Places<G>>)
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        let (sin, cos) = Wave::<Self, Places<G>, _, true>::both(self, mode);
        (unit(sin), unit(cos))
    }

    /// The angle of the point (`x`, `self`), in radians. Before rounding, it is above -π and up to π.
    /// That of (0, 0) is 0. `x` has the same radix, or is an integer.
    ///
    /// ```
    /// use widint::{Decimal, Int, RoundMode::HalfEven};
    ///
    /// let pi = Decimal::<Int<8>, 0>::ZERO.atan2::<20>(-1, HalfEven);
    /// assert_eq!(pi.to_string(), "3.14159265358979323846");
    /// ```
    #[doc(alias = "atan")]
    #[inline]
    pub const fn atan2<const G: usize>(
        self,
        x: impl Combines<Self> + Supported,
        mode: RoundMode,
    ) -> Radians<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Radians<R, Places<G>>: Supported,
    {
        Scaled::from_raw(Direction::<_, _, R, Places<G>, _, false>::new(self, x).rounded(mode))
    }

    /// The angle of the point (`x`, `self`), in turns. Before rounding, it is above -1/2 and up to 1/2.
    /// That of (0, 0) is 0. `x` has the same radix, or is an integer.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::Floor, fixed};
    ///
    /// type Q15 = Fixed<Int<16>, 15>;
    /// let angle: Q15 = Q15::MIN.atan2_turns(Q15::MIN, Floor);
    /// assert_eq!(angle, fixed!(Q15; -0.375));
    /// ```
    #[inline]
    pub const fn atan2_turns<const G: usize>(
        self,
        x: impl Combines<Self> + Supported,
        mode: RoundMode,
    ) -> Turns<R, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Turns<R, Places<G>>: Supported,
    {
        Scaled::from_raw(Direction::<_, _, R, Places<G>, _, true>::new(self, x).rounded(mode))
    }

    /// The square root of `self² + y²`. It is unsigned. `y` has the same radix, or is an integer.
    ///
    /// ```
    /// use widint::{Decimal, Int, RoundMode::Floor, fixed};
    /// assert_eq!(fixed!(Decimal<Int<8>, 1>; -1.5).hypot::<2, _>(2, Floor).to_string(), "2.50");
    /// ```
    #[inline]
    pub const fn hypot<const G: usize, B: Combines<Self> + Supported>(
        self,
        y: B,
        mode: RoundMode,
    ) -> Hypotenuse<Self, B, Places<G>>
    where
        Places<G>: Scale,
        Self: Supported,
        Hypotenuse<Self, B, Places<G>>: Supported,
    {
        Scaled::from_raw(hypotenuse::<_, _, R, Places<G>, _>(self, y, mode))
    }
}

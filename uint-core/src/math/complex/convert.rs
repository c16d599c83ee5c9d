//! The parts' own conversions, on both at once.

use super::value::Complex;
use crate::integer::convert::destination::Destination;
use crate::integer::rounding::mode::RoundMode;
use crate::ranged::value::Ranged;
use crate::scaled::convert::{Holds, SamePlaces, ScaledDestination};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Fits, Target};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::scale::{Places, Radix, Scale};
use crate::typelevel::sign::Sign;

/// The conversions that every kind of part has. `$Any` bounds the target of those that can fail or
/// clamp, and `$Plain` that of the others. `$part` reads a part `$x` as a plain value.
macro_rules! conversions {
    ($Any:path, $Plain:path, [$($widens:tt)*], |$x:ident| $part:expr) => {
        /// Both parts in a type that has all their values. Any other is a type error.
        #[inline]
        pub const fn widen<T>(self) -> Complex<T> where $($widens)* {
            both!(self, |$x| $part.widen())
        }

        /// Both parts in a type with enough bits, which is checked when the function is instantiated.
        #[inline]
        pub const fn fit<T: $Plain>(self) -> Complex<T> {
            both!(self, |$x| $part.fit())
        }

        /// Both parts as `T`s.
        ///
        /// # Errors
        ///
        /// If either part does not fit `T`.
        #[inline]
        pub const fn narrow<T: $Any>(self) -> Result<Complex<T>, OutOfRange> {
            Ok(both!(self, |$x| match $part.narrow() {
                Ok(part) => part,
                Err(error) => return Err(error),
            }))
        }

        /// Both parts as `T`s, for values that you know to fit.
        ///
        /// # Panics
        ///
        /// If either part does not fit `T`, in release builds too.
        #[inline]
        #[track_caller]
        pub const fn strict<T: $Any>(self) -> Complex<T> {
            both!(self, |$x| $part.strict())
        }

        /// The low bits of each part.
        #[inline]
        pub const fn wrap<T: $Plain>(self) -> Complex<T> {
            both!(self, |$x| $part.wrap())
        }

        /// Each part, clamped to the range of `T`. That can change the angle.
        #[inline]
        pub const fn saturate<T: $Any>(self) -> Complex<T> {
            both!(self, |$x| $part.saturate())
        }
    };
}

/// The complex number whose parts `$body` gives from those of `$z`.
macro_rules! both {
    ($z:expr, |$x:ident| $body:expr) => {{
        let $x = $z.re;
        let re = $body;
        let $x = $z.im;
        Complex { re, im: $body }
    }};
}

/// # Rounding and conversions of fixed-point parts
///
/// Each does to both parts what [`Scaled`]'s method of the same name does.
///
/// ```
/// use widint::{Decimal, Int, RoundMode::HalfEven, fixed, math::Complex};
///
/// type Ohms = Decimal<Int<16>, 1>;
///
/// let z = Complex::new(fixed!(Ohms; 1.5), fixed!(Ohms; -2.5));
/// let square: Complex<Ohms> = (z * z).round(HalfEven).narrow()?;
/// assert_eq!(square, Complex::new(fixed!(_; -4), fixed!(_; -7.5)));
/// # Ok::<(), widint::OutOfRange>(())
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> Complex<Scaled<Integer<S, W>, R, P>> {
    /// Both parts, rounded to the number of places that the target type has.
    #[inline]
    pub const fn round<G: Scale>(
        self,
        mode: RoundMode,
    ) -> Complex<Scaled<Integer<S, R::Rescaled<W, P, G>>, R, G>> {
        both!(self, |x| x.round(mode))
    }

    /// Both parts, rounded to `G` places.
    #[inline]
    pub const fn round_to<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Complex<Scaled<Integer<S, R::Rescaled<W, P, Places<G>>>, R, Places<G>>>
    where
        Places<G>: Scale,
    {
        self.round(mode)
    }

    /// Divides both parts by 2<sup>K</sup>, or by 10<sup>K</sup> if they are decimals. It is exact.
    #[inline]
    pub const fn scale_down<const K: usize>(
        self,
    ) -> Complex<Scaled<Integer<S, W>, R, P::Plus<Places<K>>>>
    where
        Places<K>: Scale,
    {
        both!(self, |x| x.scale_down::<K>())
    }

    /// Multiplies both parts by 2<sup>K</sup>, or by 10<sup>K</sup> if they are decimals. It is exact.
    #[inline]
    pub const fn scale_up<const K: usize>(
        self,
    ) -> Complex<Scaled<Integer<S, R::Rescaled<W, Places<0>, Places<K>>>, R, P>>
    where
        Places<K>: Scale,
    {
        both!(self, |x| x.scale_up::<K>())
    }

    conversions!(ScaledDestination<R, P>, SamePlaces<R, P>, [T: Holds<Scaled<Integer<S, W>, R, P>>], |x| x);
}

/// # Conversions of integer parts
///
/// Each does to both parts what [`Integer`]'s method of the same name does.
///
/// ```
/// use widint::math::Complex;
///
/// let z = Complex::new(100i8, 100);
/// assert_eq!((z * z).saturate::<i8>(), Complex::new(0, 127));
/// ```
impl<S: Sign, W: Width> Complex<Integer<S, W>> {
    conversions!(Destination, Target, [T: Target, Integer<S, W>: Fits<T>], |x| x);
}

/// # Conversions of a unit vector
///
/// Parts that are [`Ranged`] fixed point convert as their values do.
///
/// ```
/// use widint::{Fixed, Int, RoundMode::HalfEven, UInt, math::Complex};
///
/// type Q15 = Fixed<Int<16>, 15>;
/// let east: Complex<Q15> = Fixed::<UInt<8>, 8>::ZERO.cis_turns(HalfEven).saturate();
/// assert_eq!(east, Complex::new(Q15::MAX, Q15::ZERO));
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>
    Complex<Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>>
{
    /// Both parts as plain fixed point, which can be rounded too.
    #[inline]
    pub const fn value(self) -> Complex<Scaled<Integer<S, W>, R, P>> {
        both!(self, |x| x.value())
    }

    conversions!(
        ScaledDestination<R, P>,
        SamePlaces<R, P>,
        [T: Holds<Scaled<Integer<S, W>, R, P>>],
        |x| x.value()
    );
}

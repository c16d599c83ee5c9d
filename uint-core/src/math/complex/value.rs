//! The struct, and its polar form.

use crate::integer::rounding::mode::RoundMode;
use crate::integer::rules::Negation;
use crate::math::functions::angle::Direction;
use crate::math::functions::hypotenuse::hypotenuse;
use crate::math::types::{Hypotenuse, Radians, Sine, Supported, Turns};
use crate::scaled::rules::{ProductPoint, RadixOf};
use crate::scaled::term::{Point, PointOf, Pointed, RawWidth, Term, raw_of, with_point};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::scale::{Places, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

/// A complex number, whose parts are integers or fixed point.
///
/// `+`, `-` and `*` are exact, and take another one or a real on the right. Both parts of a result have
/// the smallest type that holds what the width rules give either. So a product of two with signed parts
/// of N and M bits has N + M + 1.
///
/// ```
/// use widint::{Fixed, Int, RoundMode::HalfEven, UInt, fixed, math::Complex};
///
/// type Q15 = Fixed<Int<16>, 15>;
///
/// let z = Complex::new(fixed!(Q15; 0.5), fixed!(Q15; 0.25));
/// let quarter_turn = fixed!(Fixed<UInt<8>, 8>; 0.25).cis_turns::<15>(HalfEven);
/// let turned: Complex<Q15> = (z * quarter_turn).round(HalfEven).saturate();
/// assert_eq!(turned, Complex::new(fixed!(_; -0.25), fixed!(_; 0.5)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
#[repr(C)]
pub struct Complex<T> {
    /// The real part.
    pub re: T,
    /// The imaginary part.
    pub im: T,
}

impl<T> Complex<T> {
    /// `re + i im`.
    ///
    /// ```
    /// use widint::math::Complex;
    /// assert_eq!(Complex::new(3, 4), Complex { re: 3, im: 4 });
    /// ```
    #[inline(always)]
    pub const fn new(re: T, im: T) -> Self {
        Self { re, im }
    }
}

type SquareWidth<T> = Plus<RawWidth<T>, RawWidth<T>>;

/// # The conjugate and the polar form
///
/// A rounded result has the radix of the parts, and is binary if they are integers.
impl<T: Term> Complex<T> {
    /// `re - i im`. Its parts are signed, with one more bit.
    ///
    /// ```
    /// use widint::{Int, math::Complex};
    ///
    /// let z: Complex<Int<9>> = Complex::new(Int::<8>::MIN, Int::MIN).conj();
    /// assert!(z.re == -128 && z.im == 128);
    /// ```
    #[inline]
    pub const fn conj(self) -> Complex<Pointed<PointOf<T>, Negation<RawWidth<T>>>> {
        Complex {
            re: with_point::<PointOf<T>, _, _>(raw_of(self.re).resize()),
            im: with_point::<PointOf<T>, _, _>(raw_of(self.im).raw_neg()),
        }
    }

    /// `re² + im²`, exactly. It is unsigned, with twice the places, and twice the bits and one more.
    ///
    /// ```
    /// use widint::{Int, math::Complex};
    /// assert_eq!(Complex::new(Int::<8>::MIN, Int::MIN).norm_sqr(), 32_768);
    /// ```
    #[inline]
    #[must_use]
    pub const fn norm_sqr(
        self,
    ) -> <ProductPoint<T, T> as Point>::Of<Unsigned, Plus<SquareWidth<T>, Bits<1>>> {
        let (re, im) = (raw_of(self.re), raw_of(self.im));
        let re: Integer<Unsigned, SquareWidth<T>> = re.raw_mul(&re);
        let im: Integer<Unsigned, SquareWidth<T>> = im.raw_mul(&im);
        with_point::<ProductPoint<T, T>, _, _>(re.raw_add(&im))
    }

    /// The distance from zero, correctly rounded to `G` places: [`hypot`](Scaled::hypot) of the parts.
    ///
    /// ```
    /// use widint::{RoundMode::Floor, math::Complex};
    /// assert_eq!(Complex::new(3i8, -4).abs::<4>(Floor), 5);
    /// ```
    #[doc(alias = "norm")]
    #[inline]
    pub const fn abs<const G: usize>(self, mode: RoundMode) -> Hypotenuse<T, T, Places<G>>
    where
        Places<G>: Scale,
        T: Supported,
        Hypotenuse<T, T, Places<G>>: Supported,
    {
        Scaled::from_raw(hypotenuse::<T, T, RadixOf<T, T>, Places<G>, _>(self.re, self.im, mode))
    }

    /// The angle in radians, correctly rounded to `G` places: [`atan2`](Scaled::atan2) of the parts.
    ///
    /// ```
    /// use widint::{RoundMode::Floor, math::Complex};
    /// assert_eq!(Complex::new(-1i8, 0).arg::<3>(Floor).to_string(), "3.125");
    /// ```
    #[inline]
    pub const fn arg<const G: usize>(self, mode: RoundMode) -> Radians<RadixOf<T, T>, Places<G>>
    where
        Places<G>: Scale,
        T: Supported,
        Radians<RadixOf<T, T>, Places<G>>: Supported,
    {
        let direction =
            Direction::<T, T, RadixOf<T, T>, Places<G>, _, false>::new(self.im, self.re);
        Scaled::from_raw(direction.rounded(mode))
    }

    /// The angle in turns, correctly rounded to `G` places: [`atan2_turns`](Scaled::atan2_turns) of the
    /// parts.
    ///
    /// ```
    /// use widint::{RoundMode::Floor, math::Complex};
    /// assert_eq!(Complex::new(5i8, -5).arg_turns::<15>(Floor).to_f32(), -0.125);
    /// ```
    #[inline]
    pub const fn arg_turns<const G: usize>(self, mode: RoundMode) -> Turns<RadixOf<T, T>, Places<G>>
    where
        Places<G>: Scale,
        T: Supported,
        Turns<RadixOf<T, T>, Places<G>>: Supported,
    {
        let direction = Direction::<T, T, RadixOf<T, T>, Places<G>, _, true>::new(self.im, self.re);
        Scaled::from_raw(direction.rounded(mode))
    }
}

/// # The unit vector
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// `cos + i sin` of an angle in whole turns, each correctly rounded to `G` places. It needs the
    /// feature `math`.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::HalfEven, UInt, math::Complex};
    ///
    /// type Q14 = Fixed<Int<16>, 14>;
    ///
    /// const TWIDDLES: [Complex<Q14>; 8] = {
    ///     let (mut all, mut k) = ([Complex::new(Q14::ZERO, Q14::ZERO); 8], 0);
    ///     while k < 8 {
    ///         let angle = Fixed::<UInt<3>, 3>::from_raw(UInt::wrapping_from(k));
    ///         all[k] = angle.cis_turns(HalfEven).fit();
    ///         k += 1;
    ///     }
    ///     all
    /// };
    /// assert!(TWIDDLES[2].im == 1 && TWIDDLES[3].re.raw() == -11_585);
    /// ```
    #[inline]
    pub const fn cis_turns<const G: usize>(self, mode: RoundMode) -> Complex<Sine<R, Places<G>>>
    where
        Places<G>: Scale,
        Self: Supported,
        Sine<R, Places<G>>: Supported,
    {
        let (im, re) = self.sin_cos_turns::<G>(mode);
        Complex { re, im }
    }
}

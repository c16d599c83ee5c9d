//! The struct, its two names and its constants.

use core::marker::PhantomData;

use super::rescale::raise_by;
use crate::storage::integer::{Integer, UInt};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::scale::{Base2, Base10, Places, Radix, Scale};
use crate::typelevel::sign::Sign;

#[doc = include_str!("overview.md")]
#[must_use]
#[repr(transparent)]
pub struct Scaled<T: Raw, R: Radix, P: Scale>(T, PhantomData<(R, P)>);

/// A binary fixed-point number with `F` fraction bits: an integer of type `T` times 2<sup>-F</sup>.
///
/// **Its methods are those of [`Scaled`]**, whose docs call the fraction bits *places*. `T` is a
/// `UInt` or an `Int`, and gives the sign and the total width. `F` may be 0, and may exceed the
/// width.
///
/// ```
/// use widint::{Fixed, Int, fixed};
///
/// let x = fixed!(Fixed<Int<8>, 4>; -1.25);
/// let square: Fixed<Int<16>, 8> = x * x;
/// assert_eq!((square.to_string(), square.raw().get()), ("1.5625".into(), 400));
/// ```
pub type Fixed<T, const F: usize> = Scaled<T, Base2, Places<F>>;

/// A fixed-point number with `F` decimal places: an integer of type `T` times 10<sup>-F</sup>.
///
/// **Its methods are those of [`Scaled`].** `T` is a `UInt` or an `Int`, and gives the sign and the
/// total width. `F` may be 0.
///
/// ```
/// use widint::{Decimal, Int};
///
/// let price: Decimal<Int<32>, 2> = "19.90".parse().unwrap();
/// assert_eq!((price * 3u8).to_string(), "59.70");
/// ```
pub type Decimal<T, const F: usize> = Scaled<T, Base10, Places<F>>;

/// The type of the raw integer that a [`Scaled`] stores: any [`Integer`]. Sealed.
///
/// ```
/// use widint::{Fixed, Int, scaled::Raw};
///
/// struct Pair<T: Raw>(Fixed<T, 4>, Fixed<T, 4>);
/// let _ = Pair::<Int<12>>(Fixed::MIN, Fixed::MAX);
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Fixed` or `Decimal` cannot hold `{Self}`",
    label = "expected a `UInt` or an `Int`",
    note = "for `i16`, write `Int<16>`; it has the same size and speed"
)]
pub trait Raw: Copy + Sealed {}

pub trait Sealed {}
impl<S: Sign, W: Width> Sealed for Integer<S, W> {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Raw for Integer<S, W> {}

impl<T: Raw, R: Radix, P: Scale> Clone for Scaled<T, R, P> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Raw, R: Radix, P: Scale> Copy for Scaled<T, R, P> {}

/// # The integer inside
impl<T: Raw, R: Radix, P: Scale> Scaled<T, R, P> {
    /// Makes a value from its raw integer, which counts steps of [`DELTA`](Self::DELTA).
    ///
    /// ```
    /// use widint::{Decimal, uint};
    /// assert_eq!(Decimal::<_, 2>::from_raw(uint!(16; 1999)).to_string(), "19.99");
    /// ```
    #[doc(alias = "from_bits")]
    #[inline(always)]
    pub const fn from_raw(raw: T) -> Self {
        Self(raw, PhantomData)
    }

    /// The raw integer, which is the value in steps of [`DELTA`](Self::DELTA).
    ///
    /// ```
    /// use widint::{Fixed, Int, fixed};
    /// assert_eq!(fixed!(Fixed<Int<16>, 15>; -0.5).raw(), -16384);
    /// ```
    #[doc(alias = "to_bits")]
    #[inline(always)]
    pub const fn raw(self) -> T {
        self.0
    }
}

/// # Constants and signs
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// The number of fraction bits or decimal places, F.
    ///
    /// ```
    /// assert_eq!(widint::Decimal::<widint::UInt<64>, 6>::PLACES, 6);
    /// ```
    pub const PLACES: u32 = P::PLACES;

    /// Zero, which is also the `Default`.
    ///
    /// ```
    /// assert_eq!(widint::Decimal::<widint::UInt<8>, 2>::ZERO.to_string(), "0.00");
    /// ```
    pub const ZERO: Self = Self::from_raw(Integer::ZERO);

    /// One. It does not compile if 1 is out of range, as for `Fixed<Int<16>, 15>`.
    ///
    /// ```
    /// assert_eq!(widint::Decimal::<widint::UInt<8>, 2>::ONE.to_string(), "1.00");
    /// ```
    pub const ONE: Self = match raise_by::<R, P::Count, _, _>(UInt::<1>::MAX).checked() {
        Some(raw) => Self::from_raw(raw),
        None => Self::OUT_OF_RANGE
            .target()
            .text(" has no `ONE`; use `MAX`, or a type with more bits")
            .fail(),
    };

    /// The smallest value.
    ///
    /// ```
    /// assert_eq!(widint::Fixed::<widint::Int<16>, 15>::MIN, -1);
    /// ```
    pub const MIN: Self = Self::from_raw(Integer::MIN);

    /// The largest value.
    ///
    /// ```
    /// assert_eq!(widint::Fixed::<widint::UInt<8>, 4>::MAX.to_string(), "15.9375");
    /// ```
    pub const MAX: Self = Self::from_raw(Integer::MAX);

    /// The step between neighbouring values, whose raw integer is 1. It does not compile if `T` is
    /// `Int<1>`, which has only 0 and -1.
    ///
    /// ```
    /// assert_eq!(widint::Decimal::<widint::UInt<8>, 2>::DELTA.to_string(), "0.01");
    /// ```
    pub const DELTA: Self = Self::from_raw(
        UInt::<1>::MAX.checked().expect("`DELTA` is positive, but an `Int<1>` is only -1 or 0"),
    );

    /// Whether the value is zero.
    ///
    /// ```
    /// assert!(!widint::Fixed::<widint::UInt<8>, 4>::DELTA.is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    /// Whether the value is below zero.
    ///
    /// ```
    /// assert!(widint::Fixed::<widint::Int<8>, 4>::MIN.is_negative());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_negative(self) -> bool {
        self.0.is_negative()
    }

    /// Whether the value is above zero.
    ///
    /// ```
    /// assert!(widint::Fixed::<widint::Int<8>, 4>::DELTA.is_positive());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_positive(self) -> bool {
        self.0.is_positive()
    }

    /// The error for a value that this type lacks.
    pub(crate) const OUT_OF_RANGE: OutOfRange =
        OutOfRange::of::<S, W>().scaled(R::RADIX, P::PLACES);
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Default for Scaled<Integer<S, W>, R, P> {
    #[inline]
    fn default() -> Self {
        Self::from_raw(Integer::ZERO)
    }
}

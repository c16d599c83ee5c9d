//! Conversions that keep the places, or add some.

use core::mem::transmute_copy;

use super::rescale::{raise, raise_by};
use super::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::storage::range_error::OutOfRange;
use crate::support::message::Message;
use crate::typelevel::logic::{And, Bool, IsTrue};
use crate::typelevel::scale::{CountOf, Radix, Raised, Scale};
use crate::typelevel::sign::{Contained, Sign};
use crate::typelevel::{AtMost, Width};

/// A `Scaled` type, by its parts.
///
/// # Safety
///
/// `Self` is `Scaled<Integer<Sign, Width>, Radix, Scale>`.
pub unsafe trait Format: Copy {
    /// The sign of the raw integer.
    type Sign: Sign;
    /// The width of the raw integer.
    type Width: Width;
    /// Binary or decimal.
    type Radix: Radix;
    /// The places.
    type Scale: Scale;
}

#[diagnostic::do_not_recommend]
// SAFETY: these are its parts.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Format for Scaled<Integer<S, W>, R, P> {
    type Sign = S;
    type Width = W;
    type Radix = R;
    type Scale = P;
}

pub(crate) type RawOf<T> = Integer<<T as Format>::Sign, <T as Format>::Width>;
/// `T`, spelled so that its methods can be found.
pub(crate) type Spelled<T> = Scaled<RawOf<T>, <T as Format>::Radix, <T as Format>::Scale>;

/// The `T` with this raw integer.
#[inline(always)]
pub(crate) const fn make<T: Format>(raw: RawOf<T>) -> T {
    // SAFETY: by `Format`, `T` is `repr(transparent)` over this integer.
    unsafe { transmute_copy(&raw) }
}

/// The raw integer of a `T`.
#[inline(always)]
const fn inside<T: Format>(value: T) -> RawOf<T> {
    // SAFETY: as in `make`.
    unsafe { transmute_copy(&value) }
}

/// A type that fixed point's `narrow`, `strict` and `saturate` can convert to: one with the
/// [`SamePlaces`], or a [`Ranged`](crate::Ranged) that holds one. Sealed.
///
/// ```
/// use widint::scaled::{Base2, Places};
/// use widint::{Fixed, Int, Ranged, bounds::ScaledDestination};
///
/// fn most<T: ScaledDestination<Base2, Places<4>>>() -> T {
///     Fixed::<Int<32>, 4>::MAX.saturate()
/// }
/// assert_eq!(most::<Ranged<Fixed<Int<8>, 4>, -1, 1>>(), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a fixed-point type with `{P}` in `{R}`",
    label = "this changes only the width, so the target needs the places of the value",
    note = "to change the places, round first: `.round(mode).saturate()`; to change the radix, use `.to_decimal::<G>(mode)` or `.to_fixed::<G>(mode)`, or write the whole formula as `fit!(.., mode)`",
    note = "for the value as an integer, use `.to_integer(mode)`; for the integer inside, `.raw()`"
)]
pub trait ScaledDestination<R, P>: Copy + Placed {}

/// # Safety
///
/// `Self` has the layout of `__Plain`. Each of those is a valid `Self` as far as memory goes, though
/// it may be outside a `Ranged`'s range.
pub unsafe trait Placed {
    /// The type itself, or the one inside a `Ranged`.
    type __Plain: Format;
    /// The raw integers of a `Ranged`'s ends.
    const __RAW_ENDS: Option<(RawOf<Self::__Plain>, RawOf<Self::__Plain>)> = None;
    const __OUT_OF_RANGE: OutOfRange = Spelled::<Self::__Plain>::OUT_OF_RANGE;
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> ScaledDestination<R, P>
    for Scaled<Integer<S, W>, R, P>
{
}

// SAFETY: the two types are one.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Placed for Scaled<Integer<S, W>, R, P> {
    type __Plain = Self;
}

/// A [`Scaled`] type with the radix `R` and the places `P`. Sealed.
///
/// ```
/// use widint::scaled::{Base2, Places, SamePlaces};
/// use widint::{Fixed, Int};
///
/// fn full_scale<T: SamePlaces<Base2, Places<4>>>() -> T {
///     Fixed::<Int<32>, 4>::MAX.saturate()
/// }
/// assert_eq!(full_scale::<Fixed<Int<8>, 4>>().to_f32(), 7.9375);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a fixed-point type with `{P}` in `{R}`",
    label = "this changes only the width, so the target needs the places of the value",
    note = "to change the places, round first: `.round(mode).saturate()`; to change the radix, use `.to_decimal::<G>(mode)` or `.to_fixed::<G>(mode)`, or write the whole formula as `fit!(.., mode)`",
    note = "for the value as an integer, use `.to_integer(mode)`; for the integer inside, `.raw()`",
    note = "`fit` and `wrap` never give ranged fixed point; `fit!`, `.narrow()`, `.strict()` and `.saturate()` do"
)]
pub trait SamePlaces<R, P>: Format<Radix = R, Scale = P> + ScaledDestination<R, P> {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> SamePlaces<R, P> for Scaled<Integer<S, W>, R, P> {}

/// A [`Scaled`] type that holds every value of the type `T`. Sealed.
///
/// It has the same radix, at least as many places, and enough bits for `T`'s raw integer once that
/// is scaled to those places.
///
/// ```
/// use widint::{Fixed, Int, scaled::Holds};
///
/// fn minus_one<T: Holds<Fixed<Int<16>, 15>>>() -> T {
///     Fixed::<Int<16>, 15>::MIN.widen()
/// }
/// assert_eq!(minus_one::<Fixed<Int<32>, 31>>(), -1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not have every value of `{T}`",
    label = "this could lose places, bits or the sign",
    note = "a target needs the same radix, no fewer places, and as many bits as the source plus those of the places that it adds",
    note = "drop places with `.round(mode)`, and then bits with `.narrow()`, `.strict()`, `.wrap()` or `.saturate()`; for an integer, use `.to_integer(mode)` or `.raw()`"
)]
pub trait Holds<T>: Format + Proven<T> {}

pub trait Proven<T> {}

impl<S: Sign, W: Width, R: Radix, P: Scale, T: Sign, V: Width, G: Scale>
    Proven<Scaled<Integer<S, W>, R, P>> for Scaled<Integer<T, V>, R, G>
where
    And<AtMost<P::Count, G::Count>, Contained<S, Raised<R, W, P::Count, G::Count>, T, V>>: IsTrue,
{
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<T, Target: Format + Proven<T>> Holds<T> for Target {}

/// # Conversions
///
/// These convert to a *target* type `T`. Except for `widen`, it must have the same places, which
/// lets a [`round`](Self::round) just before the call infer its places from `T`.
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// The whole number `n`, or `None` if it is out of range.
    ///
    /// ```
    /// use widint::{Decimal, UInt};
    ///
    /// assert_eq!(Decimal::<UInt<8>, 2>::from_integer(2).unwrap().raw(), 200);
    /// assert_eq!(Decimal::<UInt<8>, 2>::from_integer(3), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_integer<N: Operand>(n: N) -> Option<Self> {
        Some(Self::from_raw(some!(raise_by::<R, P::Count, _, _>(lift(n)).checked())))
    }

    /// Converts to a type that holds every value of this one, and may have more places. Any other
    /// target is a type error.
    ///
    /// ```
    /// use widint::{Fixed, Int, fixed};
    ///
    /// let x: Fixed<Int<32>, 31> = fixed!(Fixed<Int<16>, 15>; 0.5).widen();
    /// assert_eq!(x.raw(), 1 << 30);
    /// ```
    #[inline]
    pub const fn widen<T: Holds<Self>>(self) -> T {
        make(raise::<R, P::Count, CountOf<T::Scale>, S, W>(self.raw()).resize())
    }

    /// Converts to a type with the same places and enough bits. Unlike `widen`, it needs no bound
    /// in generic code, and can follow [`round`](Self::round).
    ///
    /// A target that is too small is an error when the function is instantiated, which
    /// `cargo build` shows and `cargo check` may not.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::HalfEven};
    ///
    /// let x = Fixed::<Int<16>, 15>::MIN;
    /// let square: Fixed<Int<32>, 15> = (x * x).round(HalfEven).fit();
    /// assert_eq!(square, 1);
    /// ```
    #[inline]
    pub const fn fit<T: SamePlaces<R, P>>(self) -> T {
        const {
            if !Contained::<S, W, T::Sign, T::Width>::VALUE {
                let message = Message::new("`fit` cannot put every ")
                    .text(Self::OUT_OF_RANGE.target_name().as_str())
                    .text(" into ")
                    .text(Spelled::<T>::OUT_OF_RANGE.target_name().as_str())
                    .text("; widen the target, or use `narrow`, `strict`, `wrap` or `saturate`");
                message.fail();
            }
        }
        make(self.raw().resize())
    }

    /// The low bits of the raw integer, in a type with the same places.
    ///
    /// ```
    /// use widint::{Fixed, UInt, fixed};
    ///
    /// let phase: Fixed<UInt<4>, 4> = fixed!(Fixed<UInt<8>, 4>; 2.75).wrap();
    /// assert_eq!(phase.to_f32(), 0.75);
    /// ```
    #[inline]
    pub const fn wrap<T: SamePlaces<R, P>>(self) -> T {
        make(self.raw().wrap())
    }

    /// Clamps the value to `min..=max`, and returns it in the type of those limits, which must have
    /// the same places as `self`.
    ///
    /// # Panics
    ///
    /// If `min` is above `max`.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::HalfEven, fixed};
    ///
    /// type Q8 = Fixed<Int<16>, 8>;
    /// let (integral, error, gain) = (fixed!(Q8; 9.5), fixed!(Q8; 4), fixed!(Q8; 0.25));
    /// let next: Q8 = (integral + gain * error).round(HalfEven).clamp_to(fixed!(_; -10), fixed!(_; 10));
    /// assert_eq!(next, 10);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn clamp_to<T: SamePlaces<R, P>>(self, min: T, max: T) -> T {
        let (raw, low, high) = (self.raw(), inside(min), inside(max));
        assert!(!high.is_below(&low), "the lower limit of `clamp_to` is above the upper");
        if raw.is_below(&low) {
            min
        } else if high.is_below(&raw) {
            max
        } else {
            make(raw.resize())
        }
    }
}

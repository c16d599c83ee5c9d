//! The struct, its ends, and the only code that makes one.
//!
//! **Invariant:** the value is from `MIN` to `MAX`. Memory safety never depends on it.

use core::mem::transmute_copy;

use crate::scaled::rescale::raise_by;
use crate::scaled::term::{PlacesOf, Point, PointOf, RawSign, RawWidth, Term, raw_of};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Lifted, lift};
use crate::storage::range_error::OutOfRange;
use crate::support::message::Message;
use crate::typelevel::Width;
use crate::typelevel::logic::Bool;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// A `T` whose value is from `MIN` to `MAX`, both included.
///
/// ```
/// use widint::{Ranged, UInt};
///
/// type Month = Ranged<UInt<4>, 1, 12>;
/// assert_eq!(Month::MAX.value(), 12);
/// ```
#[must_use]
#[repr(transparent)]
pub struct Ranged<T: Rangeable, const MIN: i128, const MAX: i128>(T);

/// What a [`Ranged`] can hold: any [`Integer`] or [`Scaled`]. Sealed.
///
/// ```
/// use widint::{Ranged, UInt, bounds::Rangeable};
///
/// struct Percent<T: Rangeable>(Ranged<T, 0, 100>);
/// let _ = Percent::<UInt<7>>(Ranged::MAX);
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Ranged` cannot hold `{Self}`",
    label = "expected a `UInt`, an `Int`, a `Fixed` or a `Decimal`",
    note = "for `u8`, write `UInt<8>`; it has the same size and speed. `ranged!(1..=12)` picks the smallest type"
)]
pub trait Rangeable: Term + Transparent {}

/// # Safety
///
/// `Self` has the layout of its raw integer, and each such integer is a valid `Self`.
pub unsafe trait Transparent {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Rangeable for Integer<S, W> {}
#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Rangeable for Scaled<Integer<S, W>, R, P> {}

// SAFETY: it is that integer.
unsafe impl<S: Sign, W: Width> Transparent for Integer<S, W> {}
// SAFETY: `Scaled` is `repr(transparent)` over its integer, with no invariant of its own.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Transparent for Scaled<Integer<S, W>, R, P> {}

impl<T: Rangeable, const MIN: i128, const MAX: i128> Clone for Ranged<T, MIN, MAX> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> Copy for Ranged<T, MIN, MAX> {}

/// # The ends and the value
impl<T: Rangeable, const MIN: i128, const MAX: i128> Ranged<T, MIN, MAX> {
    /// The smallest value.
    ///
    /// ```
    /// assert_eq!(widint::Ranged::<widint::UInt<4>, 1, 12>::MIN.value(), 1);
    /// ```
    pub const MIN: Self = Self::trusted_raw(Self::RAW_ENDS.0);

    /// The largest value.
    ///
    /// ```
    /// use widint::{Decimal, Ranged, UInt};
    /// assert_eq!(Ranged::<Decimal<UInt<16>, 2>, 0, 100>::MAX.value().to_string(), "100.00");
    /// ```
    pub const MAX: Self = Self::trusted_raw(Self::RAW_ENDS.1);

    /// The value as a plain `T`, which has all the methods.
    ///
    /// ```
    /// assert_eq!(widint::Ranged::<widint::UInt<4>, 1, 12>::MAX.value().count_ones(), 2);
    /// ```
    #[inline(always)]
    pub const fn value(self) -> T {
        self.0
    }

    /// Does not compile if the range is empty, or if `T` lacks an end. Every constructor names it.
    pub(crate) const VALID: () = {
        let _ = Self::RAW_ENDS;
    };

    /// The raw integers of `MIN` and `MAX`.
    pub(crate) const RAW_ENDS: (Lifted<T::Raw>, Lifted<T::Raw>) =
        match (raw_of_whole::<T>(MIN), raw_of_whole::<T>(MAX)) {
            (Some(low), Some(high)) if MIN <= MAX => (low, high),
            (low, _) => refuse(MIN, MAX, low.is_some(), out_of_range::<T>()),
        };

    /// The error for a value that this type lacks.
    pub(crate) const OUT_OF_RANGE: OutOfRange = out_of_range::<T>().ranged(&(MIN, MAX));

    /// Takes a value that the caller knows to be in range.
    #[inline(always)]
    pub(crate) const fn trusted(value: T) -> Self {
        let () = Self::VALID;
        Self(value)
    }

    /// The same, from its raw integer.
    #[inline(always)]
    pub(crate) const fn trusted_raw(raw: Lifted<T::Raw>) -> Self {
        // SAFETY: this is what `Transparent` promises.
        Self::trusted(unsafe { transmute_copy(&raw) })
    }

    /// The value, if it is in range.
    #[inline]
    pub(crate) const fn checked(value: T) -> Option<Self> {
        let (raw, (low, high)) = (raw_of(value), &Self::RAW_ENDS);
        if raw.is_below(low) || high.is_below(&raw) { None } else { Some(Self::trusted(value)) }
    }
}

/// The raw integer of the whole number `n`, if `T` has it.
const fn raw_of_whole<T: Term>(n: i128) -> Option<Lifted<T::Raw>> {
    raise_by::<<PointOf<T> as Point>::Radix, PlacesOf<T>, _, _>(lift(n)).checked()
}

const fn out_of_range<T: Term>() -> OutOfRange {
    let integer = OutOfRange::of::<RawSign<T>, RawWidth<T>>();
    if <PointOf<T> as Point>::IsWhole::VALUE {
        return integer;
    }
    integer.scaled(<PointOf<T> as Point>::Radix::RADIX, <PointOf<T> as Point>::Scale::PLACES)
}

/// Says why `inside` cannot have these ends.
#[track_caller]
const fn refuse(min: i128, max: i128, has_min: bool, inside: OutOfRange) -> ! {
    let range = Message::new("the range ").ends(min, max);
    if min > max {
        range.text(" is empty; a `Ranged` needs its lower end first").fail();
    }
    let lacking = range.text(" has the end ").signed(if has_min { max } else { min });
    lacking.text(", which ").text(inside.target().as_str()).text(" lacks; use a wider type").fail()
}

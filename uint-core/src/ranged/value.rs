//! The struct, its ends and its constructors.
//!
//! **Invariant:** the value is from `MIN` to `MAX`. Memory safety never depends on it.

use core::mem::transmute_copy;

use super::inside::{MadeFrom, Rangeable, Reads};
use crate::scaled::rescale::raise_by;
use crate::scaled::term::{PlacesOf, Point, PointOf, RawSign, RawWidth, Term, raw_of};
use crate::storage::integer::Integer;
use crate::storage::operand::{Lifted, lift};
use crate::storage::range_error::OutOfRange;
use crate::support::message::Message;
use crate::typelevel::logic::Bool;
use crate::typelevel::scale::{Radix, Scale};

#[doc = include_str!("overview.md")]
#[must_use]
#[repr(transparent)]
pub struct Ranged<T: Rangeable, const MIN: i128, const MAX: i128>(T);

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

    /// The same value, or `None` if it is out of range.
    ///
    /// A ranged integer takes what [`Integer::new`] does: any integer, or a float that is a whole
    /// number. For fixed point, `value` is a `T`.
    ///
    /// ```
    /// type Month = widint::ranged!(1..=12);
    ///
    /// assert_eq!(Month::new(12), Some(Month::MAX));
    /// assert_eq!((Month::new(0), Month::new(13u64), Month::new(1.5)), (None, None, None));
    /// ```
    #[inline]
    #[must_use]
    pub const fn new<V: Copy>(value: V) -> Option<Self>
    where
        T: MadeFrom<V>,
    {
        // SAFETY: this is what `Reads` promises.
        let source: <T as Reads<V>>::__Source = unsafe { transmute_copy(&value) };
        Self::checked_raw(some!(Integer::new(source)))
    }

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

    /// `MIN` and `MAX`, once they are known to be valid.
    pub(crate) const ENDS: (i128, i128) = {
        let () = Self::VALID;
        (MIN, MAX)
    };

    /// The raw integers of `MIN` and `MAX`.
    pub(crate) const RAW_ENDS: (Lifted<T::Raw>, Lifted<T::Raw>) = raw_ends::<T>(MIN, MAX);

    /// The error for a value that this type lacks.
    pub(crate) const OUT_OF_RANGE: OutOfRange = out_of_range::<T>().ranged(Some(&(MIN, MAX)));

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
        Self::checked_raw(raw_of(value))
    }

    /// The same, from its raw integer.
    #[inline]
    pub(crate) const fn checked_raw(raw: Lifted<T::Raw>) -> Option<Self> {
        let (low, high) = Self::RAW_ENDS;
        if raw.is_below(&low) || high.is_below(&raw) { None } else { Some(Self::trusted_raw(raw)) }
    }
}

/// The raw integers of two ends. It panics if a `Ranged` around `T` cannot have them.
#[track_caller]
pub(crate) const fn raw_ends<T: Term>(min: i128, max: i128) -> (Lifted<T::Raw>, Lifted<T::Raw>) {
    match (raw_of_whole::<T>(min), raw_of_whole::<T>(max)) {
        (Some(low), Some(high)) if min <= max => (low, high),
        (low, _) => refuse(min, max, low.is_some(), out_of_range::<T>()),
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

//! The conversions that look at the value, and so can give a `Ranged` too.

use core::mem::transmute_copy;

use super::convert::{Format, Placed, RawOf, ScaledDestination};
use super::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

type RawFor<T> = RawOf<<T as Placed>::__Plain>;

/// The end of a `Ranged` that the raw integer is beyond, if there is one.
#[inline]
const fn passed_end<T: Placed>(raw: &RawFor<T>) -> Option<RawFor<T>> {
    match T::__RAW_ENDS {
        Some((low, _)) if raw.is_below(&low) => Some(low),
        Some((_, high)) if high.is_below(raw) => Some(high),
        _ => None,
    }
}

/// The `T` with a raw integer that is within its ends.
#[inline(always)]
const fn place<T: Placed>(raw: RawFor<T>) -> T {
    // SAFETY: by `Placed` and `Format`, `T` has the layout of this integer.
    unsafe { transmute_copy(&raw) }
}

/// # Conversions that check the value
///
/// The target `T` must have the same places, and may be a [`Ranged`](crate::Ranged).
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// Converts to a type with the same places, checking the range.
    ///
    /// # Errors
    ///
    /// If the value is out of range for `T`.
    ///
    /// ```
    /// use widint::{Decimal, UInt, fixed};
    ///
    /// let error = fixed!(Decimal<UInt<16>, 2>; 3).narrow::<Decimal<UInt<8>, 2>>().unwrap_err();
    /// assert_eq!(error.to_string(), "value out of range for Decimal<UInt<8>, 2> (0..=2.55)");
    /// ```
    #[inline]
    pub const fn narrow<T: ScaledDestination<R, P>>(self) -> Result<T, OutOfRange> {
        match self.raw().checked() {
            Some(raw) if const { T::__RAW_ENDS.is_none() } || passed_end::<T>(&raw).is_none() => {
                Ok(place(raw))
            }
            _ => Err(T::__OUT_OF_RANGE),
        }
    }

    /// Converts a value that you know to be in range to a type with the same places.
    ///
    /// # Panics
    ///
    /// If the value is out of range for `T`, in release builds too.
    ///
    /// ```
    /// use widint::{Decimal, UInt, fixed};
    ///
    /// type Cents = Decimal<UInt<32>, 2>;
    /// let change: Cents = (fixed!(Cents; 20) - fixed!(Cents; 19.99)).strict();
    /// assert_eq!(change, Cents::DELTA);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn strict<T: ScaledDestination<R, P>>(self) -> T {
        match self.raw().checked() {
            Some(raw) if const { T::__RAW_ENDS.is_none() } || passed_end::<T>(&raw).is_none() => {
                place(raw)
            }
            _ => const { &T::__OUT_OF_RANGE.in_strict() }.fail(),
        }
    }

    /// The value, clamped to the range of a type with the same places.
    ///
    /// ```
    /// use widint::{Fixed, Int};
    ///
    /// type Q15 = Fixed<Int<16>, 15>;
    /// assert_eq!((-Q15::MIN).saturate::<Q15>(), Q15::MAX);
    /// ```
    #[inline]
    pub const fn saturate<T: ScaledDestination<R, P>>(self) -> T {
        let raw = self.raw();
        // Several spare bits mark a sum of products, which seldom clips. Behind a branch, a filter's
        // next sample need not wait for the test. Small cores predict nothing, and may have `ssat`.
        let raw: RawFor<T> = if const {
            W::BITS > <T::__Plain as Format>::Width::BITS + 3 && cfg!(target_pointer_width = "64")
        } {
            raw.nearest::<_, _, true>()
        } else {
            raw.clamped()
        };
        if const { T::__RAW_ENDS.is_some() }
            && let Some(end) = passed_end::<T>(&raw)
        {
            return place(end);
        }
        place(raw)
    }
}

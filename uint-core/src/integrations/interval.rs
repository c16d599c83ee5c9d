//! Picking a value from an interval, for the three sources of random values.

#[cfg(any(feature = "arbitrary", feature = "proptest"))]
use core::ops::{Bound, RangeBounds};

use crate::collections::progression::Progression;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth};
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
use crate::scaled::value::{Raw, Scaled};
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};

/// The values from `low` to `low + span`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Interval<S: Sign, W: Width> {
    pub(super) low: Integer<S, W>,
    pub(super) span: Integer<Unsigned, W>,
}

impl<S: Sign, W: Width> Interval<S, W> {
    pub(super) const ALL: Self = Self { low: Integer::MIN, span: Integer::MAX };

    /// From the first to the last of `values`, if there are any.
    pub(super) fn of(mut values: Progression<S, W>) -> Option<Self> {
        let low = values.next()?;
        Some(Self { low, span: values.next_back().unwrap_or(low).raw_sub(&low) })
    }

    /// An offset of as many bits as `span` has, so it is within the span more often than not.
    /// `source` gives a word with at least the number of random bits that it is asked for.
    #[inline]
    pub(super) fn offset(&self, mut source: impl FnMut(u32) -> u64) -> Integer<Unsigned, W> {
        let (bits, mut limbs) = (self.span.bit_length(), Buffer::new());
        for (limb, done) in limbs.get_mut().iter_mut().zip((0..bits).step_by(64)) {
            *limb = source((bits - done).min(64));
        }
        Integer::<Unsigned, W>::from_buffer(&limbs).normalize().low_bits(bits)
    }

    /// A value with no bias, found by drawing again after each offset past the span.
    #[cfg(any(feature = "proptest", feature = "rand"))]
    #[inline]
    pub(super) fn uniform(&self, mut source: impl FnMut(u32) -> u64) -> Integer<S, W> {
        loop {
            let offset = self.offset(&mut source);
            if offset <= self.span {
                return self.low.wrapping_add(offset);
            }
        }
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> Ranged<T, MIN, MAX> {
    /// The raw integers of all its values.
    pub(super) const INTERVAL: Interval<RawSign<T>, RawWidth<T>> =
        Interval { low: Self::RAW_ENDS.0, span: Self::RAW_ENDS.1.raw_sub(&Self::RAW_ENDS.0) };
}

/// The bounds of the raw integers.
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
pub(super) fn raw_bounds<T: Raw, R: Radix, P: Scale>(
    bounds: impl RangeBounds<Scaled<T, R, P>>,
) -> (Bound<T>, Bound<T>) {
    (bounds.start_bound().map(|end| end.raw()), bounds.end_bound().map(|end| end.raw()))
}

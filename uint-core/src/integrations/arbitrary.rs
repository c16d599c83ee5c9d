//! `arbitrary`: values from a fuzzer's bytes.

use core::ops::RangeBounds;

use arbitrary::{Arbitrary, Error, Result, Unstructured};

use super::interval::{Interval, raw_bounds};
use crate::collections::ends::{Span, Typed};
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// Takes whole bytes, and zeros once they run out.
fn word(data: &mut Unstructured<'_>, bits: u32) -> u64 {
    let taken = data.bytes(data.len().min(bits.div_ceil(8) as usize)).unwrap_or_default();
    taken.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// With the `arbitrary` feature: the low N bits of `ceil(N / 8)` bytes, lowest first.
impl<'a, S: Sign, W: Width> Arbitrary<'a> for Integer<S, W> {
    fn arbitrary(data: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Interval::<S, W>::ALL.offset(|bits| word(data, bits)).wrapped())
    }

    fn size_hint(_: usize) -> (usize, Option<usize>) {
        let bytes = W::BITS.div_ceil(8) as usize;
        (bytes, Some(bytes))
    }
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `arbitrary` feature.
        impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for $Wrapper<T> {
            fn arbitrary(data: &mut Unstructured<'a>) -> Result<Self> {
                T::arbitrary(data).map(Self)
            }

            fn size_hint(depth: usize) -> (usize, Option<usize>) {
                T::size_hint(depth)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);

/// # With the `arbitrary` feature
impl<S: Sign, W: Width> Integer<S, W> {
    /// Makes a value within `bounds` from a fuzzer's bytes. The bounds are as for
    /// [`range`](Self::range).
    ///
    /// # Errors
    ///
    /// If the range is empty.
    ///
    /// # Panics
    ///
    /// If a range of primitives includes a value that does not fit this type.
    ///
    /// ```
    /// let mut data = arbitrary::Unstructured::new(&[7]);
    /// assert_eq!(widint::UInt::<12>::arbitrary_in(&mut data, 100..200).unwrap(), 107);
    /// ```
    #[track_caller]
    pub fn arbitrary_in<Kind>(
        data: &mut Unstructured<'_>,
        bounds: impl Span<Self, Kind>,
    ) -> Result<Self> {
        let interval = Interval::of(Self::range(bounds)).ok_or(Error::EmptyChoose)?;
        let offset = interval.offset(|bits| word(data, bits));
        Ok(interval.low.wrapping_add(offset % (interval.span + true)))
    }
}

/// With the `arbitrary` feature: from the bytes of its raw integer.
impl<'a, S: Sign, W: Width, R: Radix, P: Scale> Arbitrary<'a> for Scaled<Integer<S, W>, R, P> {
    fn arbitrary(data: &mut Unstructured<'a>) -> Result<Self> {
        Integer::arbitrary(data).map(Self::from_raw)
    }

    fn size_hint(depth: usize) -> (usize, Option<usize>) {
        Integer::<S, W>::size_hint(depth)
    }
}

/// # With the `arbitrary` feature
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// A value within bounds of this type, from a fuzzer's bytes.
    ///
    /// # Errors
    ///
    /// If the range is empty.
    ///
    /// ```
    /// use widint::{Decimal, UInt, fixed};
    ///
    /// type Cents = Decimal<UInt<16>, 2>;
    /// let mut data = arbitrary::Unstructured::new(&[7]);
    /// let price = Cents::arbitrary_in(&mut data, fixed!(Cents; 1)..fixed!(Cents; 2)).unwrap();
    /// assert_eq!(price.to_string(), "1.07");
    /// ```
    pub fn arbitrary_in(
        data: &mut Unstructured<'_>,
        bounds: impl RangeBounds<Self>,
    ) -> Result<Self> {
        Integer::arbitrary_in::<Typed>(data, raw_bounds(bounds)).map(Self::from_raw)
    }
}

/// With the `arbitrary` feature: always in range, from as many bytes as the range's size needs.
impl<'a, T: Rangeable, const MIN: i128, const MAX: i128> Arbitrary<'a> for Ranged<T, MIN, MAX> {
    fn arbitrary(data: &mut Unstructured<'a>) -> Result<Self> {
        let (low, high) = Self::RAW_ENDS;
        Integer::arbitrary_in::<Typed>(data, low..=high).map(Self::trusted_raw)
    }

    fn size_hint(_: usize) -> (usize, Option<usize>) {
        let bytes = Self::INTERVAL.span.bit_length().div_ceil(8) as usize;
        (bytes, Some(bytes))
    }
}

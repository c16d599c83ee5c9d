//! Runs of values that stay packed.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::error::LengthError;
use super::order::BitOrder;
use super::single::{self, Packed};
use crate::pack::error::UnpackError;
use crate::pack::traits::{BitPack, FromBits};

/// Borrowed bytes, read as values of type `T`.
///
/// ```
/// use widint::packed::{BitOrder, View};
/// use widint::{Int, int};
///
/// let samples = View::<Int<24>>::new(&[0xFE, 0xFF, 0xFF, 7, 0, 0], 2, BitOrder::LsbFirst)?;
/// assert_eq!(samples.get(0), Some(int!(24; -2)));
/// assert_eq!(samples.iter().max(), Some(int!(24; 7)));
/// # Ok::<(), widint::packed::LengthError>(())
/// ```
pub struct View<'a, T> {
    bytes: &'a [u8],
    len: usize,
    order: BitOrder,
    of: PhantomData<fn() -> T>,
}

impl<'a, T: BitPack> View<'a, T> {
    /// Views the bytes as `count` values. The length alone cannot give the count, since the unused
    /// bits of the last byte might have room for more.
    ///
    /// # Errors
    ///
    /// If there are not exactly [`byte_len`](super::byte_len) bytes.
    #[inline]
    pub const fn new(bytes: &'a [u8], count: usize, order: BitOrder) -> Result<Self, LengthError> {
        match LengthError::check::<T>(count, bytes.len()) {
            Ok(()) => Ok(Self { bytes, len: count, order, of: PhantomData }),
            Err(error) => Err(error),
        }
    }

    /// The number of values.
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are none.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&self, index: usize) -> Packed<T> {
        match self.order {
            BitOrder::LsbFirst => single::read::<T, false>(self.bytes, index),
            BitOrder::MsbFirst => single::read::<T, true>(self.bytes, index),
        }
    }

    /// The value at `index`, or `None` past the end.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<T>
    where
        T: FromBits,
    {
        (index < self.len).then(|| T::from_bits(self.bits(index)))
    }

    /// [`get`](Self::get) for a type that has invalid bit patterns.
    #[inline]
    #[must_use]
    pub fn try_get(&self, index: usize) -> Option<Result<T, UnpackError>> {
        (index < self.len).then(|| T::unpack(self.bits(index)))
    }

    /// The values, in order.
    #[inline]
    pub fn iter(&self) -> Iter<'a, T>
    where
        T: FromBits,
    {
        Iter { view: *self, left: 0..self.len }
    }

    /// [`iter`](Self::iter) for a type that has invalid bit patterns.
    #[inline]
    pub fn try_iter(
        &self,
    ) -> impl DoubleEndedIterator<Item = Result<T, UnpackError>> + ExactSizeIterator + Clone + use<'a, T>
    {
        let view = *self;
        (0..self.len).map(move |index| T::unpack(view.bits(index)))
    }
}

impl<T> Clone for View<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for View<'_, T> {}

impl<T: BitPack + fmt::Debug> fmt::Debug for View<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for value in self.try_iter() {
            match value {
                Ok(value) => list.entry(&value),
                Err(error) => list.entry(&error),
            };
        }
        list.finish()
    }
}

impl<'a, T: FromBits> IntoIterator for View<'a, T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

/// Borrowed bytes, read and changed as values of type `T`.
///
/// ```
/// use widint::packed::{BitOrder, ViewMut};
/// use widint::{UInt, uint};
///
/// let mut bytes = [0xFF; 3];
/// let mut pixels = ViewMut::<UInt<12>>::new(&mut bytes, 2, BitOrder::MsbFirst)?;
/// pixels.set(1, uint!(12; 0x123));
/// assert_eq!(pixels.get(0), Some(UInt::MAX));
/// assert_eq!(bytes, [0xFF, 0xF1, 0x23]);
/// # Ok::<(), widint::packed::LengthError>(())
/// ```
pub struct ViewMut<'a, T> {
    bytes: &'a mut [u8],
    len: usize,
    order: BitOrder,
    of: PhantomData<fn(T) -> T>,
}

impl<'a, T: BitPack> ViewMut<'a, T> {
    /// Views `count` values.
    ///
    /// # Errors
    ///
    /// If there are not exactly [`byte_len`](super::byte_len) bytes.
    #[inline]
    pub const fn new(
        bytes: &'a mut [u8],
        count: usize,
        order: BitOrder,
    ) -> Result<Self, LengthError> {
        match LengthError::check::<T>(count, bytes.len()) {
            Ok(()) => Ok(Self { bytes, len: count, order, of: PhantomData }),
            Err(error) => Err(error),
        }
    }

    /// The same values, to read only.
    #[inline]
    #[must_use]
    pub const fn as_view(&self) -> View<'_, T> {
        View { bytes: self.bytes, len: self.len, order: self.order, of: PhantomData }
    }

    /// The number of values.
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are none.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The value at `index`, or `None` past the end.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<T>
    where
        T: FromBits,
    {
        self.as_view().get(index)
    }

    /// The values, in order.
    #[inline]
    pub fn iter(&self) -> Iter<'_, T>
    where
        T: FromBits,
    {
        self.as_view().iter()
    }

    /// Changes one value, and no other bit.
    ///
    /// # Panics
    ///
    /// If the index is past the end.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: usize, value: T) {
        assert!(
            index < self.len,
            "index out of bounds: the len is {} but the index is {index}",
            self.len
        );
        match self.order {
            BitOrder::LsbFirst => single::write::<T, false>(self.bytes, index, value.pack()),
            BitOrder::MsbFirst => single::write::<T, true>(self.bytes, index, value.pack()),
        }
    }
}

impl<T: BitPack + fmt::Debug> fmt::Debug for ViewMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_view().fmt(f)
    }
}

/// An iterator over the values of a [`View`].
///
/// ```
/// use widint::packed::{BitOrder, View};
///
/// let flags = View::<bool>::new(&[0b011], 3, BitOrder::LsbFirst).unwrap();
/// assert!(flags.iter().rev().eq([false, true, true]));
/// ```
#[must_use = "an iterator does nothing until it is consumed"]
pub struct Iter<'a, T> {
    view: View<'a, T>,
    left: Range<usize>,
}

impl<T: FromBits> Iterator for Iter<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        self.left.nth(n).map(|index| T::from_bits(self.view.bits(index)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.left.size_hint()
    }
}

impl<T: FromBits> DoubleEndedIterator for Iter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.left.next_back().map(|index| T::from_bits(self.view.bits(index)))
    }
}

impl<T: FromBits> ExactSizeIterator for Iter<'_, T> {}
impl<T: FromBits> FusedIterator for Iter<'_, T> {}

impl<T> Clone for Iter<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { view: self.view, left: self.left.clone() }
    }
}

impl<T> fmt::Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter").field("left", &self.left).finish_non_exhaustive()
    }
}

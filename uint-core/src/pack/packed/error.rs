//! What can be wrong with a buffer.

use core::fmt;

use crate::pack::error::UnpackError;
use crate::pack::traits::BitPack;

/// The bytes for `count` values of `bits` bits, if a `usize` can count them.
#[inline]
pub(super) const fn needed(bits: u32, count: usize) -> Option<usize> {
    let last = (count as u32 % 8 * bits).div_ceil(8);
    let bytes = some!(some!((count as u64 / 8).checked_mul(bits as u64)).checked_add(last as u64));
    if bytes <= usize::MAX as u64 { Some(bytes as usize) } else { None }
}

/// The error for a buffer whose length is not exactly what the values need.
///
/// ```
/// use widint::packed::{BitOrder, View};
///
/// let error = View::<u16>::new(&[0; 5], 3, BitOrder::LsbFirst).unwrap_err();
/// assert_eq!((error.expected(), error.found()), (6, 5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LengthError {
    count: usize,
    bits: u32,
    found: usize,
}

impl LengthError {
    #[inline]
    pub(super) const fn check<T: BitPack>(count: usize, found: usize) -> Result<(), Self> {
        match needed(T::BITS, count) {
            Some(needed) if needed == found => Ok(()),
            _ => Err(Self { count, bits: T::BITS, found }),
        }
    }

    /// The number of bytes that the values need, capped at `usize::MAX`.
    #[must_use]
    pub const fn expected(&self) -> usize {
        if let Some(bytes) = needed(self.bits, self.count) { bytes } else { usize::MAX }
    }

    /// The length of the buffer.
    #[must_use]
    pub const fn found(&self) -> usize {
        self.found
    }
}

impl fmt::Display for LengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { count, bits, found } = *self;
        let expected = (count as u128 * u128::from(bits)).div_ceil(8);
        let plural = |is_one| if is_one { "" } else { "s" };
        write!(f, "{count} value{} of {bits} bit{} ", plural(count == 1), plural(bits == 1))?;
        write!(f, "need{} {expected} byte{}", plural(count != 1), plural(expected == 1))?;
        write!(f, ", but the buffer has {found}")
    }
}

impl core::error::Error for LengthError {}

/// Why [`try_unpack`](super::try_unpack), [`read_be`](super::read_be) or [`read_le`](super::read_le)
/// failed.
///
/// ```
/// use widint::packed::{self, BitOrder, Error};
///
/// let result = packed::try_unpack(&[0; 3], &mut [0u8; 2], BitOrder::LsbFirst);
/// assert!(matches!(result, Err(Error::Length(_))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Error {
    /// The buffer has the wrong length.
    Length(LengthError),
    /// Some bits are not a valid value.
    Value {
        /// The index of that value.
        index: usize,
        /// What is wrong with it.
        error: UnpackError,
    },
}

impl From<LengthError> for Error {
    #[inline]
    fn from(error: LengthError) -> Self {
        Self::Length(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length(error) => error.fmt(f),
            Self::Value { index, error } => write!(f, "value {index}: {error}"),
        }
    }
}

impl core::error::Error for Error {}

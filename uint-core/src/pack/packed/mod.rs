//! N-bit values packed into bytes with no gaps, such as 24-bit audio, or 10- and 12-bit pixels.
//!
//! The values are of any [`BitPack`] type. [`pack`] and [`unpack`] convert whole slices, and [`View`]
//! and [`ViewMut`] reach single values in place. [`read_be`] and its kin take one value of whole
//! bytes, such as a header, at the front of a buffer.
//!
//! ```
//! use widint::packed::{self, BitOrder};
//! use widint::{UInt, uint};
//!
//! let bytes = [0xAB, 0xC1, 0x23];
//! let mut pixels = [UInt::<12>::ZERO; 2];
//! packed::unpack(&bytes, &mut pixels, BitOrder::MsbFirst)?;
//! assert_eq!(pixels, uint!(12; [0xABC, 0x123]));
//! packed::unpack(&bytes, &mut pixels, BitOrder::LsbFirst)?;
//! assert_eq!(pixels, uint!(12; [0x1AB, 0x23C]));
//! # Ok::<(), packed::LengthError>(())
//! ```

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod avx2;
mod bulk;
mod direction;
mod error;
pub(super) mod field;
mod front;
mod order;
mod single;
mod view;

pub use error::{Error, LengthError};
pub use front::{read_be, read_le, write_be, write_le};
pub use order::BitOrder;
pub use view::{Iter, View, ViewMut};

use super::traits::{BitPack, FromBits};

/// The number of bytes that `count` values take.
///
/// # Panics
///
/// If that is more than `usize::MAX`.
///
/// ```
/// assert_eq!(widint::packed::byte_len::<widint::UInt<10>>(3), 4);
/// ```
#[inline]
#[must_use]
#[track_caller]
pub const fn byte_len<T: BitPack>(count: usize) -> usize {
    error::needed(T::BITS, count).expect("the packed values take more than `usize::MAX` bytes")
}

/// Packs the values into the bytes. Unused bits of the last byte become zeros.
///
/// # Errors
///
/// If there are not exactly [`byte_len`] bytes. Nothing is written then.
///
/// ```
/// use widint::packed::{self, BitOrder};
/// use widint::int;
///
/// let mut bytes = [0; 6];
/// packed::pack(&int!(24; [-2, 1]), &mut bytes, BitOrder::LsbFirst).unwrap();
/// assert_eq!(bytes, [0xFE, 0xFF, 0xFF, 1, 0, 0]);
/// ```
#[inline]
pub fn pack<T: BitPack>(
    values: &[T],
    bytes: &mut [u8],
    order: BitOrder,
) -> Result<(), LengthError> {
    LengthError::check::<T>(values.len(), bytes.len())?;
    match order {
        BitOrder::LsbFirst => bulk::pack::<T, false>(values, bytes),
        BitOrder::MsbFirst => bulk::pack::<T, true>(values, bytes),
    }
    Ok(())
}

/// Unpacks the bytes into the values. Unused bits of the last byte are ignored.
///
/// # Errors
///
/// If there are not exactly [`byte_len`] bytes. Nothing is written then.
///
/// ```
/// use widint::packed::{self, BitOrder};
/// use widint::UInt;
///
/// let error = packed::unpack(&[0; 5], &mut [UInt::<12>::ZERO; 4], BitOrder::LsbFirst).unwrap_err();
/// assert_eq!(error.to_string(), "4 values of 12 bits need 6 bytes, but the buffer has 5");
/// ```
#[inline]
pub fn unpack<T: FromBits>(
    bytes: &[u8],
    values: &mut [T],
    order: BitOrder,
) -> Result<(), LengthError> {
    fill(bytes, values, order, |_, bits| Ok(T::from_bits(bits)))
}

/// [`unpack`] for a type that has invalid bit patterns.
///
/// # Errors
///
/// If there are not exactly [`byte_len`] bytes, or at the first value that does not unpack. Those
/// before it have been written.
///
/// ```
/// use widint::packed::{self, BitOrder};
///
/// #[derive(widint::BitPack, Clone, Copy)]
/// enum Cell { Empty, Nought, Cross }
///
/// let error = packed::try_unpack(&[0b00_11_10_01], &mut [Cell::Empty; 4], BitOrder::LsbFirst);
/// assert_eq!(error.unwrap_err().to_string(), "value 2: 3 is not a valid `Cell`");
/// ```
#[inline]
pub fn try_unpack<T: BitPack>(
    bytes: &[u8],
    values: &mut [T],
    order: BitOrder,
) -> Result<(), Error> {
    fill(bytes, values, order, |index, bits| {
        T::unpack(bits).map_err(|error| Error::Value { index, error })
    })
}

#[inline]
fn fill<T: BitPack, E: From<LengthError>>(
    bytes: &[u8],
    values: &mut [T],
    order: BitOrder,
    convert: impl Fn(usize, single::Packed<T>) -> Result<T, E>,
) -> Result<(), E> {
    LengthError::check::<T>(values.len(), bytes.len())?;
    match order {
        BitOrder::LsbFirst => bulk::unpack::<T, T, E, false>(bytes, values, convert),
        BitOrder::MsbFirst => bulk::unpack::<T, T, E, true>(bytes, values, convert),
    }
}

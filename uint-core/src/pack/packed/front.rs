//! One value of whole bytes, at the front of a buffer.

use super::direction;
use super::error::{Error, LengthError};
use crate::pack::cursor::Reader;
use crate::pack::long::write_with;
use crate::pack::traits::BitPack;
use crate::storage::integer::Integer;
use crate::typelevel::bounds::WholeBytes;
use crate::typelevel::layout::{bytes_of_mut, zeroed};
use crate::typelevel::sign::Unsigned;

/// The value that the first bytes hold, highest byte first, and the rest of the buffer.
///
/// Fields and elements are read in the order that they were declared. A type that would come out
/// reversed does not build: a struct of several fields, or of an array, needs `msb_first` or a
/// layout. So does any such struct of more than 8 bits within it.
///
/// # Errors
///
/// If the buffer is too short, or the bits stand for no value.
///
/// ```
/// use widint::{BitPack, UInt, packed};
///
/// #[derive(BitPack)]
/// #[bitpack(msb_first)]
/// struct VlanTag { priority: UInt<3>, drop_eligible: bool, id: UInt<12> }
///
/// let (tag, rest) = packed::read_be::<VlanTag>(&[0xA0, 0x64, 0x08, 0x00])?;
/// assert!(tag.priority == 5 && tag.id == 100);
/// assert_eq!(packed::read_be::<u16>(rest)?, (0x0800, &[][..]));
/// # Ok::<(), packed::Error>(())
/// ```
#[inline]
pub fn read_be<T: BitPack<Width: WholeBytes>>(bytes: &[u8]) -> Result<(T, &[u8]), Error> {
    const { direction::check(T::__SHAPE, true) };
    read::<T, true>(bytes)
}

/// The value that the first bytes hold, lowest byte first, and the rest of the buffer.
///
/// Fields and elements are read in the order that they were declared, and a layout as one
/// little-endian word. A type that would come out reversed does not build: a struct of several
/// fields, or of an array, must not be `msb_first`. Nor may any such struct of more than 8 bits
/// within it.
///
/// # Errors
///
/// If the buffer is too short, or the bits stand for no value.
///
/// ```
/// use widint::packed;
///
/// assert_eq!(packed::read_le::<[u16; 2]>(&[1, 0, 2, 0, 9]), Ok(([1, 2], &[9][..])));
/// let error = packed::read_le::<u32>(&[1, 0]).unwrap_err();
/// assert_eq!(error.to_string(), "1 value of 32 bits needs 4 bytes, but the buffer has 2");
/// ```
#[inline]
pub fn read_le<T: BitPack<Width: WholeBytes>>(bytes: &[u8]) -> Result<(T, &[u8]), Error> {
    const { direction::check(T::__SHAPE, false) };
    read::<T, false>(bytes)
}

/// Writes the bytes that [`read_be`] reads, and returns the rest of the buffer. It takes the same
/// types.
///
/// # Errors
///
/// If the buffer is too short. Nothing is written then.
///
/// ```
/// use widint::{int, packed};
///
/// let mut bytes = [0; 6];
/// let rest = packed::write_be(&int!(24; -2), &mut bytes)?;
/// packed::write_be(&[1u8, 2], rest)?;
/// assert_eq!(bytes, [0xFF, 0xFF, 0xFE, 1, 2, 0]);
/// # Ok::<(), packed::LengthError>(())
/// ```
#[inline]
pub fn write_be<'a, T: BitPack<Width: WholeBytes>>(
    value: &T,
    bytes: &'a mut [u8],
) -> Result<&'a mut [u8], LengthError> {
    const { direction::check(T::__SHAPE, true) };
    write::<T, true>(value, bytes)
}

/// Writes the bytes that [`read_le`] reads, and returns the rest of the buffer. It takes the same
/// types.
///
/// # Errors
///
/// If the buffer is too short. Nothing is written then.
///
/// ```
/// let mut bytes = [0; 3];
/// assert_eq!(widint::packed::write_le(&0x0102u16, &mut bytes).unwrap().len(), 1);
/// assert_eq!(bytes, [2, 1, 0]);
/// ```
#[inline]
pub fn write_le<'a, T: BitPack<Width: WholeBytes>>(
    value: &T,
    bytes: &'a mut [u8],
) -> Result<&'a mut [u8], LengthError> {
    const { direction::check(T::__SHAPE, false) };
    write::<T, false>(value, bytes)
}

/// The bytes that a `T` takes, if a buffer of `found` has them.
#[inline]
fn len_within<T: BitPack>(found: usize) -> Result<usize, LengthError> {
    let len = found.min(T::BITS as usize / 8);
    LengthError::check::<T>(1, len).map(|()| len)
}

/// The value is taken as a field is, which gives an array's elements the order of the bytes.
#[inline]
fn read<T: BitPack<Width: WholeBytes>, const BIG_ENDIAN: bool>(
    bytes: &[u8],
) -> Result<(T, &[u8]), Error> {
    let (front, rest) = bytes.split_at(len_within::<T>(bytes.len())?);
    let mut own = zeroed();
    bytes_of_mut(&mut own).copy_from_slice(front);
    let bits: Integer<Unsigned, T::Width> =
        if BIG_ENDIAN { Integer::from_be_bytes(own) } else { Integer::from_le_bytes(own) };
    match T::__take(&mut Reader::<_, BIG_ENDIAN>::start(&bits)) {
        Ok(value) => Ok((value, rest)),
        Err(error) => Err(Error::Value { index: 0, error }),
    }
}

#[inline]
fn write<'a, T: BitPack, const BIG_ENDIAN: bool>(
    value: &T,
    bytes: &'a mut [u8],
) -> Result<&'a mut [u8], LengthError> {
    let (front, rest) = bytes.split_at_mut(len_within::<T>(bytes.len())?);
    let bits = write_with::<T::Width, BIG_ENDIAN>(|mut writer| value.__put(&mut writer));
    front
        .copy_from_slice(if BIG_ENDIAN { bits.to_be_bytes() } else { bits.to_le_bytes() }.as_ref());
    Ok(rest)
}

//! `borsh`. This form is stored data, and never changes.

extern crate alloc;

use alloc::string::ToString;

use borsh::io::{Error, ErrorKind, Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};

use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::raw_of;
use crate::scaled::value::{Raw, Scaled};
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::layout::{bytes_of_mut, zeroed};
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bytes, Width};
use crate::wrappers::{Saturating, Wrapping};

/// With the `borsh` feature: [`to_le_bytes`](Integer::to_le_bytes), with no length prefix. At the
/// width of a primitive, the bytes are the same as that primitive's.
///
/// ```
/// assert_eq!(borsh::to_vec(&widint::int!(20; -2)).unwrap(), [0xFE, 0xFF, 0xFF]);
/// ```
impl<S: Sign, W: Width> BorshSerialize for Integer<S, W> {
    #[inline]
    fn serialize<Z: Write>(&self, writer: &mut Z) -> Result<()> {
        writer.write_all(self.to_le_bytes().as_ref())
    }
}

/// With the `borsh` feature. A value out of range is `InvalidData`, so each value has only one
/// encoding.
///
/// ```
/// use widint::UInt;
///
/// assert_eq!(borsh::from_slice::<UInt<12>>(&[0xFF, 0x0F]).unwrap(), 4095);
/// assert!(borsh::from_slice::<UInt<12>>(&[0x00, 0x10]).is_err());
/// ```
impl<S: Sign, W: Width> BorshDeserialize for Integer<S, W> {
    #[inline]
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        read(reader)?.ok_or_else(|| invalid(OutOfRange::of::<S, W>()))
    }
}

/// The next integer, or `None` if its bytes are out of range.
#[inline]
fn read<S: Sign, W: Width>(reader: &mut impl Read) -> Result<Option<Integer<S, W>>> {
    let mut bytes: Bytes<W> = zeroed();
    let bytes = bytes_of_mut(&mut bytes);
    reader.read_exact(bytes).map_err(|error| match error.kind() {
        // The same kind and words as for a primitive, since callers match on them.
        ErrorKind::UnexpectedEof => invalid("Unexpected length of input"),
        _ => error,
    })?;
    Ok(Integer::from_le_slice(bytes).ok())
}

#[cold]
fn invalid(cause: impl ToString) -> Error {
    Error::new(ErrorKind::InvalidData, cause.to_string())
}

/// With the `borsh` feature: the raw integer. The number of places is not stored, so data that was
/// written with another number is read as a different value.
impl<T: Raw + BorshSerialize, R: Radix, P: Scale> BorshSerialize for Scaled<T, R, P> {
    #[inline]
    fn serialize<Z: Write>(&self, writer: &mut Z) -> Result<()> {
        self.raw().serialize(writer)
    }
}

/// With the `borsh` feature. A raw integer out of range is an error here too.
impl<T: Raw + BorshDeserialize, R: Radix, P: Scale> BorshDeserialize for Scaled<T, R, P> {
    #[inline]
    fn deserialize_reader<Z: Read>(reader: &mut Z) -> Result<Self> {
        T::deserialize_reader(reader).map(Self::from_raw)
    }
}

/// With the `borsh` feature: the form of the `T`.
impl<T: Rangeable, const MIN: i128, const MAX: i128> BorshSerialize for Ranged<T, MIN, MAX> {
    #[inline]
    fn serialize<Z: Write>(&self, writer: &mut Z) -> Result<()> {
        raw_of(self.value()).serialize(writer)
    }
}

/// With the `borsh` feature. A value out of range is `InvalidData`, and the error gives the range.
impl<T: Rangeable, const MIN: i128, const MAX: i128> BorshDeserialize for Ranged<T, MIN, MAX> {
    #[inline]
    fn deserialize_reader<Z: Read>(reader: &mut Z) -> Result<Self> {
        read(reader)?.and_then(Self::checked_raw).ok_or_else(|| invalid(Self::OUT_OF_RANGE))
    }
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `borsh` feature: the form of the value inside.
        impl<T: BorshSerialize> BorshSerialize for $Wrapper<T> {
            #[inline]
            fn serialize<Z: Write>(&self, writer: &mut Z) -> Result<()> {
                self.0.serialize(writer)
            }
        }

        /// With the `borsh` feature. A value out of range is an error here too.
        impl<T: BorshDeserialize> BorshDeserialize for $Wrapper<T> {
            #[inline]
            fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
                T::deserialize_reader(reader).map(Self)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);

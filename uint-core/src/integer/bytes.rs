//! Conversions to and from bytes, the same on every host.

use super::results::Results;
use crate::limbs::{self, min, part, part_mut, tail, tail_mut};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::bounds::WholeBytes;
use crate::typelevel::layout::{bytes_of, bytes_of_mut, zeroed};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bytes, Width};

/// The index of the byte of weight `256^i` among `len` bytes.
#[inline(always)]
const fn place(i: usize, len: usize, big_endian: bool) -> usize {
    if big_endian { len - 1 - i } else { i }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn write(bytes: &mut [u8], limbs: &[u64], big_endian: bool) {
    let len = bytes.len();
    each!(for i in 0..len / 8 {
        let (start, limb) = if big_endian {
            (len - 8 * i - 8, limbs[i].to_be_bytes())
        } else {
            (8 * i, limbs[i].to_le_bytes())
        };
        part_mut(bytes, start, 8).copy_from_slice(&limb);
    });
    let rest = len % 8;
    if rest > 0 && big_endian {
        part_mut(bytes, 0, rest).copy_from_slice(tail(&limbs[len / 8].to_be_bytes(), 8 - rest));
    } else if rest > 0 {
        tail_mut(bytes, len - rest).copy_from_slice(part(&limbs[len / 8].to_le_bytes(), 0, rest));
    }
}

/// Fills `limbs` from the bytes and then from `fill`. Returns whether the bytes left over are `fill`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn read(limbs: &mut [u64], bytes: &[u8], fill: u8, big_endian: bool) -> bool {
    let len = bytes.len();
    let whole = min(len / 8, limbs.len());
    each!(for i in 0..whole {
        let mut limb = [0; 8];
        let start = if big_endian { len - 8 * i - 8 } else { 8 * i };
        limb.copy_from_slice(part(bytes, start, 8));
        limbs[i] = if big_endian { u64::from_be_bytes(limb) } else { u64::from_le_bytes(limb) };
    });
    if whole < limbs.len() {
        limbs::fill(tail_mut(limbs, whole), u64::from_le_bytes([fill; 8]));
        let (mut limb, rest) = ([0; 8], len % 8);
        part_mut(&mut limb, 0, rest).copy_from_slice(part(
            bytes,
            if big_endian { 0 } else { len - rest },
            rest,
        ));
        let (bits, value) = (8 * rest as u32, u64::from_le_bytes(limb));
        let value = if big_endian { value.swap_bytes().unbounded_shr(64 - bits) } else { value };
        limbs[whole] = limbs[whole] << bits | value;
    }
    each!(for i in 8 * limbs.len()..len {
        if bytes[place(i, len, big_endian)] != fill {
            return false;
        }
    });
    true
}

/// # Bytes
///
/// The bytes are two's complement. A signed value is sign-extended to whole bytes, and a signed
/// type reads the top bit of the highest byte as the sign. So a wider type reads the same value
/// only if it has the same sign as the type that wrote the bytes.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The value as `ceil(N / 8)` bytes, lowest first.
    ///
    /// ```
    /// assert_eq!(widint::int!(12; -2).to_le_bytes(), [0xFE, 0xFF]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_le_bytes(self) -> <Self as Results>::Bytes {
        self.to_bytes(false)
    }

    /// The value as `ceil(N / 8)` bytes, highest first.
    ///
    /// ```
    /// assert_eq!(widint::uint!(20; 0xABCDE).to_be_bytes(), [0x0A, 0xBC, 0xDE]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_be_bytes(self) -> <Self as Results>::Bytes {
        self.to_bytes(true)
    }

    /// Reads any number of bytes, lowest first.
    ///
    /// **A short buffer is not an error.** It is read as a shorter number, and an empty one as 0.
    /// To require the full length, check it yourself or use [`from_le_bytes`](Self::from_le_bytes).
    ///
    /// # Errors
    ///
    /// If the value is out of range.
    ///
    /// ```
    /// use widint::UInt;
    ///
    /// assert_eq!(UInt::<12>::from_le_slice(&[0xFF, 0x0F, 0, 0]), Ok(UInt::MAX));
    /// assert!(UInt::<12>::from_le_slice(&[0xFF, 0x1F]).is_err());
    /// ```
    #[inline]
    pub const fn from_le_slice(bytes: &[u8]) -> Result<Self, OutOfRange> {
        Self::from_slice(bytes, false)
    }

    /// Reads any number of bytes, highest first.
    ///
    /// **A short buffer is not an error.** It is read as a shorter number, so `[0x12]` is 0x12 even
    /// for a `UInt<16>`, and an empty one is 0. To require the full length, check it yourself or
    /// use [`from_be_bytes`](Self::from_be_bytes).
    ///
    /// # Errors
    ///
    /// If the value is out of range.
    ///
    /// ```
    /// assert_eq!(widint::Int::<200>::from_be_slice(&[0xFF, 0x00]).unwrap(), -256);
    /// ```
    #[inline]
    pub const fn from_be_slice(bytes: &[u8]) -> Result<Self, OutOfRange> {
        Self::from_slice(bytes, true)
    }

    /// Reads `N / 8` bytes, lowest first. N must be a multiple of 8, so that this cannot fail.
    ///
    /// ```
    /// assert_eq!(widint::Int::<24>::from_le_bytes([0xFE, 0xFF, 0xFF]), -2);
    /// ```
    #[inline]
    pub const fn from_le_bytes(bytes: <Self as Results>::Bytes) -> Self
    where
        W: WholeBytes,
    {
        Self::from_bytes(&bytes, false)
    }

    /// Reads `N / 8` bytes, highest first. N must be a multiple of 8, so that this cannot fail.
    ///
    /// ```
    /// assert_eq!(widint::UInt::<24>::from_be_bytes([1, 2, 3]), 0x010203);
    /// ```
    #[inline]
    pub const fn from_be_bytes(bytes: <Self as Results>::Bytes) -> Self
    where
        W: WholeBytes,
    {
        Self::from_bytes(&bytes, true)
    }

    /// The bytes in the opposite order. N must be a multiple of 8.
    ///
    /// ```
    /// assert_eq!(widint::uint!(24; 0x010203).swap_bytes(), 0x030201);
    /// ```
    #[inline]
    pub const fn swap_bytes(self) -> Self
    where
        W: WholeBytes,
    {
        Self::from_be_bytes(self.to_le_bytes())
    }

    #[inline]
    const fn to_bytes(self, big_endian: bool) -> Bytes<W> {
        let mut bytes = zeroed();
        write(bytes_of_mut(&mut bytes), self.view().limbs(), big_endian);
        bytes
    }

    #[inline]
    const fn from_bytes(bytes: &Bytes<W>, big_endian: bool) -> Self {
        let mut limbs = Buffer::new();
        read(limbs.get_mut(), bytes_of(bytes), 0, big_endian);
        Self::from_buffer(&limbs).normalize()
    }

    /// The type's own length is by far the commonest, and as a constant it needs no loop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn from_slice(bytes: &[u8], big_endian: bool) -> Result<Self, OutOfRange> {
        if bytes.len() == size_of::<Bytes<W>>() && W::BITS.is_multiple_of(8) {
            let mut limbs = Buffer::new();
            read(limbs.get_mut(), bytes, 0, big_endian);
            return Ok(Self::from_buffer(&limbs).normalize());
        }
        match Self::from_any_length(bytes, big_endian) {
            Some(value) => Ok(value),
            None => const { Err(OutOfRange::of::<S, W>()) },
        }
    }

    const fn from_any_length(bytes: &[u8], big_endian: bool) -> Option<Self> {
        let len = bytes.len();
        let negative = S::SIGNED && len > 0 && bytes[place(len - 1, len, big_endian)] >= 0x80;
        let mut limbs = Buffer::new();
        let rest_is_fill =
            read(limbs.get_mut(), bytes, if negative { 0xFF } else { 0 }, big_endian);
        if rest_is_fill { Self::from_limbs(&limbs, negative) } else { None }
    }

    /// The two's complement value with these limbs and this sign, if it is in range.
    #[inline]
    pub(crate) const fn from_limbs(limbs: &Buffer<W>, negative: bool) -> Option<Self> {
        let value = Self::from_buffer(limbs).normalize();
        let top = Self::LIMBS - 1;
        let same = value.view().limbs()[top] == limbs.get()[top] && value.is_negative() == negative;
        if same { Some(value) } else { None }
    }
}

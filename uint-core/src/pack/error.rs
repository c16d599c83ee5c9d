//! The error of unpacking, with the path to the field.

use core::fmt;
use core::num::NonZeroU8;

use super::cursor::window;
use crate::limbs::word::{join, split};
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// How many steps of a path are kept. The error, and an index beside it, stay under 128 bytes,
/// where clippy starts to warn users about their `Result`s.
pub(super) const DEPTH: usize = 5;

/// A field's name, after that of its variant and a dot if it has one. The second reference halves
/// its size.
pub type Name = &'static &'static str;

/// Bits that are not the fixed ones of a layout.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(C, packed)]
struct Mismatch {
    /// What a struct has there. For an enum it depends on the variant.
    expected: Option<[u8; 8]>,
    offset: u32,
    len: NonZeroU8,
    /// The width of the type, or 0 if the error has room only for the bits that differ.
    width: u8,
}

/// The error for packed bits that are not a valid value. It names the field or the fixed bits, and
/// what they hold.
///
/// ```
/// use widint::{BitPack, UInt, uint};
///
/// #[derive(BitPack, Debug)]
/// enum Light { Red, Amber, Green }
///
/// #[derive(BitPack, Debug)]
/// struct Crossing { seconds: UInt<4>, lights: [Light; 2] }
///
/// let error = Crossing::unpack(uint!(8; 0b11_00_0101)).unwrap_err();
/// assert_eq!(error.to_string(), "field `lights[1]` holds 3, which is not a valid `Light`");
/// assert_eq!((error.field(), error.value()), (Some("lights"), 3));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
// In a `Result`, a small value shares the first bytes. A pointer there would make the optimiser join
// the value's fields into one word, and take them apart again.
#[repr(C)]
pub struct UnpackError {
    value: [u8; 16],
    /// The path, innermost first. A step is an index unless it has a name.
    indices: [u32; DEPTH],
    /// The number of steps, which passes `DEPTH` if some were dropped.
    depth: u8,
    mismatch: Option<Mismatch>,
    names: [Option<Name>; DEPTH],
    type_name: &'static str,
}

impl UnpackError {
    /// Makes the error for bits that are not a valid value of the named type, for manual impls of
    /// `BitPack`.
    ///
    /// ```
    /// let error = widint::UnpackError::new("Digit", 12);
    /// assert_eq!(error.to_string(), "12 is not a valid `Digit`");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn new(type_name: &'static str, value: u128) -> Self {
        let (names, indices) = ([None; DEPTH], [0; DEPTH]);
        Self { type_name, value: value.to_le_bytes(), mismatch: None, names, indices, depth: 0 }
    }

    /// The name of the innermost field that held the invalid bits, or its index in a tuple struct.
    /// `Display` shows the whole path.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).field(), None);
    /// ```
    #[must_use]
    pub const fn field(&self) -> Option<&'static str> {
        each!(for i in 0..DEPTH {
            if let Some(name) = self.names[i] {
                return Some(without_variant(name));
            }
        });
        None
    }

    /// The invalid bits, read as unsigned. For a field of more than 128 bits, it is only the part
    /// that should have matched fixed bits.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).value(), 12);
    /// ```
    #[must_use]
    pub const fn value(&self) -> u128 {
        u128::from_le_bytes(self.value)
    }

    /// The name of the type that the bits are not valid for.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).type_name(), "Digit");
    /// ```
    #[must_use]
    pub const fn type_name(&self) -> &'static str {
        self.type_name
    }

    #[inline(always)]
    pub(crate) const fn at_index(self, index: usize) -> Self {
        self.within(None, index as u32)
    }

    /// Inlined and without a loop, so that it vanishes where the caller ignores the error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn within(mut self, name: Option<Name>, index: u32) -> Self {
        core::hint::cold_path();
        let depth = self.depth as usize;
        if depth < DEPTH {
            (self.names[depth], self.indices[depth]) = (name, index);
        }
        self.depth = self.depth.saturating_add(1);
        self
    }
}

const fn without_variant(name: &str) -> &str {
    each!(for i in 0..name.len() {
        if name.as_bytes()[i] == b'.' {
            return name.split_at(i + 1).1;
        }
    });
    name
}

/// Adds a field's name to the path of an error.
#[inline(always)]
pub const fn in_field(error: UnpackError, name: Name) -> UnpackError {
    error.within(Some(name), 0)
}

/// The error for `len` bits, below the highest `used`, that are not the fixed ones.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn mismatch<W: Width>(
    type_name: &'static str,
    bits: &Integer<Unsigned, W>,
    (used, len, expected): (u32, u32, Option<u64>),
) -> UnpackError {
    let offset = W::BITS - used - len;
    let (value, width) = if const { W::BITS <= 128 } {
        (bits.low(), W::BITS as u8)
    } else {
        (join(0, window(bits, offset, len)), 0)
    };
    let mut error = UnpackError::new(type_name, value);
    if let Some(len) = NonZeroU8::new(len as u8) {
        let expected = if let Some(bits) = expected { Some(bits.to_le_bytes()) } else { None };
        error.mismatch = Some(Mismatch { expected, offset, len, width });
    }
    error
}

/// What `from_bits` does with an error.
#[cold]
#[inline]
#[track_caller]
pub const fn false_claim() -> ! {
    panic!("`unpack` failed for a type that implements `FromBits`")
}

impl UnpackError {
    fn write_path(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kept = DEPTH.min(self.depth.into());
        f.write_str(if kept < self.depth.into() { "field `..." } else { "field `" })?;
        for step in (0..kept).rev() {
            match self.names[step] {
                Some(name) if step + 1 == kept => f.write_str(name)?,
                Some(name) => write!(f, ".{name}")?,
                None => write!(f, "[{}]", self.indices[step])?,
            }
        }
        f.write_str("`")
    }

    fn write_value(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mismatch {
            None => write!(f, "{}", self.value()),
            Some(Mismatch { width: 0, .. }) => f.write_str("a word"),
            Some(Mismatch { width, .. }) => {
                write!(f, "0x{:01$x}", self.value(), usize::from(width).div_ceil(4))
            }
        }
    }
}

impl Mismatch {
    fn write(self, value: u128, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (offset, len) = (self.offset, usize::from(self.len.get()));
        let shifted = if self.width == 0 { value } else { value >> offset };
        let found = split(shifted).0 & u64::MAX >> (64 - len);
        match len {
            1 => write!(f, "bit {offset} holds {found}")?,
            _ => write!(f, "bits {}:{offset} hold 0b{found:0len$b}", offset + len as u32 - 1)?,
        }
        match self.expected.map(u64::from_le_bytes) {
            Some(expected) if len == 1 => write!(f, ", not the fixed {expected}"),
            Some(expected) => write!(f, ", not the fixed 0b{expected:0len$b}"),
            None => f.write_str(", which leaves no variant"),
        }
    }
}

impl fmt::Display for UnpackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let type_name = self.type_name;
        if self.depth > 0 {
            self.write_path(f)?;
            f.write_str(" holds ")?;
            self.write_value(f)?;
            write!(f, ", which is not a valid `{type_name}`")?;
        } else {
            self.write_value(f)?;
            write!(f, " is not a valid `{type_name}`")?;
        }
        let Some(mismatch) = self.mismatch else { return Ok(()) };
        f.write_str(": ")?;
        mismatch.write(self.value(), f)
    }
}

impl fmt::Debug for UnpackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnpackError({self})")
    }
}

impl core::error::Error for UnpackError {}

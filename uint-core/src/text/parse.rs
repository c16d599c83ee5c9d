//! Reading text: the sign, the prefix and the range. The digits are `limbs::text`'s.

use core::str::FromStr;

use super::error::{ParseError, ParseReason};
use crate::limbs::engine::Portable;
use crate::limbs::text::parse::{self, Digits};
use crate::limbs::text::recursive;
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// A text, cut after its sign and its prefix.
struct Parts<'a> {
    text: &'a [u8],
    digits: &'a [u8],
    radix: u32,
    negative: bool,
    prefixed: bool,
    /// A literal may have a radix prefix and underscores, and may spell a bit pattern.
    literal: bool,
}

#[inline(always)]
const fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

impl<'a> Parts<'a> {
    #[inline]
    const fn of(text: &'a [u8], radix: u32, literal: bool) -> Self {
        let (negative, signless) = split_sign(text);
        let (radix, digits) = match signless {
            [b'0', b'x' | b'X', rest @ ..] if literal => (16, rest),
            [b'0', b'o' | b'O', rest @ ..] if literal => (8, rest),
            [b'0', b'b' | b'B', rest @ ..] if literal => (2, rest),
            _ => (radix, signless),
        };
        Self { text, digits, radix, negative, prefixed: digits.len() < signless.len(), literal }
    }

    /// A chunk has at least 12 digits.
    #[inline]
    const fn is_long(&self) -> bool {
        self.digits.len() >= recursive::PARSE_THRESHOLD * 12 && !self.radix.is_power_of_two()
    }

    /// Holds the scratch space in a frame of its own.
    #[inline(never)]
    const fn read_long<W: Width>(&self, out: &mut [u64]) -> Digits {
        let mut scratch = Buffer::<W, { recursive::SCRATCH }>::new();
        Portable.read(out, self.digits, self.radix, self.literal, scratch.get_mut())
    }
}

/// Where the digits of a valid literal start.
pub(crate) const fn start_of_digits(text: &[u8]) -> usize {
    text.len() - Parts::of(text, 10, true).digits.len()
}

/// # Parsing
impl<S: Sign, W: Width> Integer<S, W> {
    /// Parses an optional sign and then digits in `radix`, as the primitives' method does. For a
    /// prefix or underscores, use [`str::parse`].
    ///
    /// # Errors
    ///
    /// If the text is not such a number, or the number is out of range.
    ///
    /// # Panics
    ///
    /// If `radix` is not from 2 to 36.
    ///
    /// ```
    /// assert_eq!(widint::Int::<12>::from_str_radix("-zz", 36).unwrap(), -1295);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        assert!(radix >= 2 && radix <= 36, "the radix must be from 2 to 36");
        match Self::read_short(text.as_bytes(), radix) {
            Some(value) => Ok(value),
            None => Self::read(text.as_bytes(), radix, false),
        }
    }

    /// The commonest text: a sign at most, and digits that fit a limb, with a value in range.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn read_short(text: &[u8], radix: u32) -> Option<Self> {
        let (negative, digits) = if S::SIGNED { split_sign(text) } else { (false, text) };
        let size = UInt::<64>::from_low(some!(parse::short(digits, radix, W::BITS > 24)) as u128);
        if const { W::BITS <= 64 } {
            let largest = Self::MAX.low() as u64 + negative as u64;
            if size.low() as u64 > largest {
                return None;
            }
        }
        Some(size.raw_neg_if(negative))
    }

    /// The same for decimal digits that fit a few limbs.
    #[inline]
    fn read_plain(text: &[u8]) -> Option<Self> {
        let (negative, digits) = if S::SIGNED { split_sign(text) } else { (false, text) };
        let mut limbs = Buffer::new();
        parse::plain_decimal(limbs.get_mut(), digits)
            .then(|| Self::from_digits(&limbs, negative, false))?
    }

    /// Out of line, so that the short cuts before it save no registers.
    #[inline(never)]
    const fn read(text: &[u8], radix: u32, literal: bool) -> Result<Self, ParseError> {
        let (parts, mut limbs) = (Parts::of(text, radix, literal), Buffer::new());
        let read = if parts.radix.is_power_of_two() {
            parse::read_bits(limbs.get_mut(), parts.digits, parts.radix.ilog2(), literal)
        } else if const { Self::LIMBS >= recursive::PARSE_THRESHOLD } && parts.is_long() {
            parts.read_long::<W>(limbs.get_mut())
        } else {
            parse::read(limbs.get_mut(), parts.digits, parts.radix, literal)
        };
        Self::judge(&parts, &limbs, read)
    }

    /// `read` for a literal, which is not `const` and so may ask the processor for a faster way.
    #[inline(never)]
    fn read_long_literal(parts: &Parts<'_>) -> Result<Self, ParseError> {
        let (mut limbs, mut scratch) = (Buffer::new(), Buffer::<W, { recursive::SCRATCH }>::new());
        let (out, scratch) = (limbs.get_mut(), scratch.get_mut());
        let read = on_fastest!(|engine| engine.read(out, parts.digits, parts.radix, true, scratch));
        Self::judge(parts, &limbs, read)
    }

    /// The value, or the first fault.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn judge(parts: &Parts<'_>, limbs: &Buffer<W>, read: Digits) -> Result<Self, ParseError> {
        let &Parts { text, digits, radix, negative, prefixed, .. } = parts;
        let start = text.len() - digits.len();
        let value = if read.overflow { None } else { Self::from_digits(limbs, negative, prefixed) };

        let complete = read.used == digits.len();
        let (position, reason) = match value {
            _ if negative && !S::SIGNED => (0, Some(ParseReason::Negative)),
            _ if complete && !read.any => (start, Some(ParseReason::NoDigits)),
            _ if !prefixed && matches!(digits, [b'_', ..]) => (start, None),
            Some(value) if complete => return Ok(value),
            Some(_) => (start + read.used, None),
            None if negative => (start, Some(ParseReason::TooSmall)),
            None => (start, Some(ParseReason::TooLarge)),
        };
        Err(ParseError::at(text, position, reason, radix, OutOfRange::of::<S, W>()))
    }

    /// The value of written digits, if it is in range. A `pattern` without a minus sign may also
    /// be the N bits of a negative value.
    #[inline]
    pub(crate) const fn from_digits(
        limbs: &Buffer<W>,
        negative: bool,
        pattern: bool,
    ) -> Option<Self> {
        let magnitude = some!(Integer::<Unsigned, W>::from_limbs(limbs, false));
        if pattern && !negative {
            Some(magnitude.wrapped())
        } else {
            Self::with_sign(negative, magnitude)
        }
    }
}

/// Parses an optional sign, an optional `0x`, `0o` or `0b`, and digits with underscores, in either
/// letter case. With a prefix, the digits may be the two's complement bits of a negative value, so
/// `0xFF` is -1 as an `Int<8>`.
///
/// ```
/// use widint::{Int, UInt};
///
/// assert_eq!("+1_000".parse::<UInt<10>>().unwrap(), 1000);
/// assert_eq!("0XFF".parse::<Int<8>>().unwrap(), -1);
/// assert!("255".parse::<Int<8>>().is_err());
/// ```
impl<S: Sign, W: Width> FromStr for Integer<S, W> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        if let Some(value) = Self::read_short(text.as_bytes(), 10) {
            return Ok(value);
        } else if const { matches!(Self::LIMBS, 2..=4) }
            && let Some(value) = Self::read_plain(text.as_bytes())
        {
            return Ok(value);
        }
        if const { Self::LIMBS >= recursive::PARSE_THRESHOLD } {
            let parts = Parts::of(text.as_bytes(), 10, true);
            if parts.is_long() {
                return Self::read_long_literal(&parts);
            }
        }
        Self::read(text.as_bytes(), 10, true)
    }
}

//! Reading text: the sign, the prefix and the range. The digits are `limbs::parse`'s.

use core::str::FromStr;

use super::error::{ParseError, ParseReason};
use crate::limbs::parse;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The character that starts at byte `at`.
const fn char_at(text: &[u8], at: usize) -> Option<char> {
    if at >= text.len() {
        return None;
    }
    let len = text[at].leading_ones() as usize;
    let mut code = (text[at] & (0x7F >> len)) as u32;
    each!(i in 1..len => code = code << 6 | (text[at + i] & 0x3F) as u32);
    char::from_u32(code)
}

/// The error at `position`. Without a `reason`, the character there gives it.
#[cold]
const fn fault(
    text: &[u8],
    position: usize,
    reason: Option<ParseReason>,
    radix: u32,
    target: OutOfRange,
) -> ParseError {
    let found = char_at(text, position);
    let reason = match (reason, found) {
        (Some(reason), _) => reason,
        (None, Some('.')) => ParseReason::DecimalPoint,
        (None, Some(',')) => ParseReason::Comma,
        (None, Some(c)) if c.is_whitespace() => ParseReason::Space,
        (None, _) => ParseReason::InvalidDigit,
    };
    ParseError { reason, position, found, radix, target }
}

/// # Parsing
impl<S: Sign, W: Width> Integer<S, W> {
    /// Reads an optional sign and then digits in `radix`, as the primitives' method does: no
    /// prefix and no underscores. [`str::parse`] takes those too.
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
        Self::read(text.as_bytes(), radix, false)
    }

    /// A `literal` may also have a radix prefix and underscores, and may spell a bit pattern.
    #[inline]
    const fn read(text: &[u8], radix: u32, literal: bool) -> Result<Self, ParseError> {
        let (negative, signless) = match text {
            [b'-', rest @ ..] => (true, rest),
            [b'+', rest @ ..] => (false, rest),
            _ => (false, text),
        };
        let (radix, digits) = match signless {
            [b'0', b'x' | b'X', rest @ ..] if literal => (16, rest),
            [b'0', b'o' | b'O', rest @ ..] if literal => (8, rest),
            [b'0', b'b' | b'B', rest @ ..] if literal => (2, rest),
            _ => (radix, signless),
        };
        let prefixed = digits.len() < signless.len();
        let start = text.len() - digits.len();

        let mut limbs = Buffer::new();
        let read = parse::read(limbs.get_mut(), digits, radix, literal);
        let value =
            if read.overflow { None } else { Self::from_digits(&limbs, negative, prefixed) };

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
        Err(fault(text, position, reason, radix, OutOfRange::of::<S, W>()))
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

/// Reads what a literal may be, in either letter case: an optional sign, an optional `0x`, `0o` or
/// `0b`, and digits with underscores. With a prefix, the digits may spell a signed type's bits.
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
        Self::read(text.as_bytes(), 10, true)
    }
}

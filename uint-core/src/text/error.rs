//! Why text was not a value of its type.

use core::fmt;
use core::num::IntErrorKind;

use crate::storage::range_error::OutOfRange;

/// The error for text that is not a valid integer or fixed-point value. It gives the cause and the
/// position.
///
/// ```
/// use widint::{ParseReason, UInt};
///
/// let error = "1,000".parse::<UInt<12>>().unwrap_err();
/// assert_eq!((error.reason(), error.position()), (ParseReason::Comma, 1));
/// assert_eq!(error.to_string(), "unexpected comma at position 1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub(super) reason: ParseReason,
    pub(super) position: usize,
    pub(super) found: Option<char>,
    pub(super) radix: u32,
    pub(super) target: OutOfRange,
}

/// The cause of a [`ParseError`].
///
/// ```
/// use widint::{ParseReason, UInt};
/// assert_eq!("0x".parse::<UInt<8>>().unwrap_err().reason(), ParseReason::NoDigits);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseReason {
    /// The text is empty, or is only a sign, a prefix or underscores.
    NoDigits,
    /// There is white space.
    Space,
    /// There is a decimal point in an integer, or a second one in a fraction.
    DecimalPoint,
    /// There is a comma.
    Comma,
    /// There is some other character that is not a digit in the radix.
    InvalidDigit,
    /// There is a minus sign, and the type is unsigned.
    Negative,
    /// The number is above the type's `MAX`.
    TooLarge,
    /// The number is below the type's `MIN`.
    TooSmall,
    /// The number lies between two values of a `Fixed` or `Decimal`, so it would need rounding.
    TooManyPlaces,
}

/// The character that starts at byte `at`.
const fn char_at(text: &[u8], at: usize) -> Option<char> {
    if at >= text.len() {
        return None;
    }
    let len = text[at].leading_ones() as usize;
    let mut code = (text[at] & (0x7F >> len)) as u32;
    each!(for i in 1..len {
        code = code << 6 | (text[at + i] & 0x3F) as u32;
    });
    char::from_u32(code)
}

impl ParseError {
    /// The error at `position`. Without a `reason`, the character there gives it.
    #[cold]
    pub(crate) const fn at(
        text: &[u8],
        position: usize,
        reason: Option<ParseReason>,
        radix: u32,
        target: OutOfRange,
    ) -> Self {
        let found = char_at(text, position);
        let reason = match (reason, found) {
            (Some(reason), _) => reason,
            (None, Some('.')) => ParseReason::DecimalPoint,
            (None, Some(',')) => ParseReason::Comma,
            (None, Some(c)) if c.is_whitespace() => ParseReason::Space,
            (None, _) => ParseReason::InvalidDigit,
        };
        Self { reason, position, found, radix, target }
    }

    /// The same fault, met while reading a type that holds this one.
    pub(crate) const fn within(self, target: OutOfRange) -> Self {
        Self { target, ..self }
    }

    /// The cause.
    ///
    /// ```
    /// use widint::{Int, ParseReason};
    /// assert_eq!("-9".parse::<Int<4>>().unwrap_err().reason(), ParseReason::TooSmall);
    /// ```
    #[must_use]
    pub const fn reason(&self) -> ParseReason {
        self.reason
    }

    /// The position of the error, counted from 0. Only ASCII comes before it, so it is both a byte
    /// index and a character index. For a number out of range, it is where the digits start.
    ///
    /// ```
    /// assert_eq!("12.5".parse::<widint::UInt<8>>().unwrap_err().position(), 2);
    /// ```
    #[must_use]
    pub const fn position(&self) -> usize {
        self.position
    }

    /// The cause, as one of `core`'s error kinds.
    ///
    /// ```
    /// use core::num::IntErrorKind;
    /// assert_eq!("16".parse::<widint::UInt<4>>().unwrap_err().kind(), &IntErrorKind::PosOverflow);
    /// ```
    #[must_use]
    pub const fn kind(&self) -> &'static IntErrorKind {
        match self.reason {
            ParseReason::TooLarge => &IntErrorKind::PosOverflow,
            ParseReason::TooSmall => &IntErrorKind::NegOverflow,
            ParseReason::NoDigits if self.position == 0 && self.found.is_none() => {
                &IntErrorKind::Empty
            }
            _ => &IntErrorKind::InvalidDigit,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (at, target) = (self.position, self.target.target());
        let target = target.as_str();
        match self.reason {
            ParseReason::NoDigits => write!(f, "no digits at position {at}"),
            ParseReason::Space => write!(f, "unexpected white space at position {at}"),
            ParseReason::Comma => write!(f, "unexpected comma at position {at}"),
            ParseReason::DecimalPoint if self.target.radix != 0 => {
                write!(f, "unexpected decimal point at position {at}")
            }
            ParseReason::TooManyPlaces => {
                let (name, OutOfRange { radix, places, .. }) =
                    (self.target.target_name(), self.target);
                let name = name.as_str();
                write!(
                    f,
                    "too many places at position {at}: {name} has only multiples of {radix}^-{places}"
                )
            }
            ParseReason::DecimalPoint => {
                write!(f, "unexpected decimal point at position {at}: expected a whole number")
            }
            ParseReason::InvalidDigit => {
                let found = self.found.unwrap_or_default();
                write!(f, "invalid digit {found:?} for base {} at position {at}", self.radix)
            }
            ParseReason::Negative => {
                write!(f, "minus sign at position {at}, but {target} is unsigned")
            }
            ParseReason::TooLarge | ParseReason::TooSmall => {
                write!(f, "the number at position {at} is out of range for {target}")
            }
        }
    }
}

impl core::error::Error for ParseError {}

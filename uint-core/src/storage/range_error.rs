//! The error of a conversion by value.

use core::fmt;

use crate::support::message::Message;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// A value was outside the range of the type that was to hold it.
///
/// ```
/// use widint::{Int, uint};
///
/// let error = uint!(8; 200).narrow::<Int<8>>().unwrap_err();
/// assert_eq!(error.to_string(), "value out of range for Int<8> (-128..=127)");
/// assert_eq!((error.is_signed(), error.bits()), (true, 8));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct OutOfRange {
    signed: bool,
    bits: u32,
}

impl OutOfRange {
    pub(crate) const fn of<S: Sign, W: Width>() -> Self {
        Self { signed: S::SIGNED, bits: W::BITS }
    }

    /// Whether the target type is signed.
    ///
    /// ```
    /// assert!(!widint::int!(4; -1).narrow::<u8>().unwrap_err().is_signed());
    /// ```
    #[must_use]
    pub const fn is_signed(&self) -> bool {
        self.signed
    }

    /// The width of the target type.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -1).narrow::<u8>().unwrap_err().bits(), 8);
    /// ```
    #[must_use]
    pub const fn bits(&self) -> u32 {
        self.bits
    }

    /// The target type and its range.
    pub(crate) const fn target(self) -> Message {
        Message::new("").type_and_range(self.signed, self.bits)
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "value out of range for {}", self.target().as_str())
    }
}

/// Shows the range too, since this is what `unwrap` prints.
impl fmt::Debug for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OutOfRange({})", self.target().as_str())
    }
}

impl core::error::Error for OutOfRange {}

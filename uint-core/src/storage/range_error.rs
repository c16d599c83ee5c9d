//! The error of a conversion by value.

use core::fmt;

use crate::support::fraction::FRACTION_ROOM;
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
    /// 2 or 10 for a fixed-point type, and 0 for an integer.
    pub(crate) radix: u8,
    pub(crate) places: u32,
    /// Those of a `Ranged`. They are behind a reference to keep each `Result` small.
    pub(crate) ends: Option<&'static (i128, i128)>,
}

impl OutOfRange {
    pub(crate) const fn of<S: Sign, W: Width>() -> Self {
        Self { signed: S::SIGNED, bits: W::BITS, radix: 0, places: 0, ends: None }
    }

    /// The same for the fixed-point type around this integer.
    pub(crate) const fn scaled(self, radix: u32, places: u32) -> Self {
        Self { radix: radix as u8, places, ..self }
    }

    /// The same for a `Ranged` around this type, if there are ends.
    pub(crate) const fn ranged(self, ends: Option<&'static (i128, i128)>) -> Self {
        Self { ends, ..self }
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

    /// The width of the target type, or of the integer inside a fixed-point or ranged one.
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
        let Self { signed, bits, radix, places, ends } = self;
        if let Some(&(min, max)) = ends {
            return self.ranged_name(min, max).text(" (").ends(min, max).text(")");
        }
        if radix == 0 {
            return Message::new("").type_and_range(signed, bits);
        }
        let (name, power) = (self.target_name().text(" ("), bits - signed as u32);
        if bits > 128 {
            let low = if signed { name.text("-2^").number(power as u128) } else { name.text("0") };
            let range = low.text("..=2^").number(power as u128).text("-1, over ");
            return range.number(radix as u128).text("^").number(places as u128).text(")");
        }
        let high = u128::MAX.unbounded_shr(128 - power);
        let low =
            name.fraction(signed, &mut with_room(if signed { high + 1 } else { 0 }), radix, places);
        low.text("..=").fraction(false, &mut with_room(high), radix, places).text(")")
    }

    /// The name of the target type, or of the type inside a `Ranged`.
    pub(crate) const fn target_name(self) -> Message {
        if self.radix == 0 {
            return Message::new("").type_name(self.signed, self.bits);
        }
        let name = Message::new(if self.radix == 2 { "Fixed<" } else { "Decimal<" });
        name.type_name(self.signed, self.bits).text(", ").number(self.places as u128).text(">")
    }

    /// The name of a `Ranged` around that type.
    pub(crate) const fn ranged_name(self, min: i128, max: i128) -> Message {
        let name = Message::new("Ranged<").text(self.target_name().as_str()).text(", ");
        name.signed(min).text(", ").signed(max).text(">")
    }

    /// What `strict` panics with.
    pub(crate) const fn in_strict(self) -> Message {
        Message::new("`strict` met a value out of range for ").text(self.target().as_str())
    }
}

const fn with_room(x: u128) -> [u64; 2 + FRACTION_ROOM] {
    [x as u64, (x >> 64) as u64, 0, 0]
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

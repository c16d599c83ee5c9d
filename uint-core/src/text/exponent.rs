//! Scientific notation: `{:e}` and `{:E}`.

use core::fmt::{self, Formatter, LowerExp, UpperExp};

use super::digits::{pad, round_half_even};
use crate::limbs::text::print;
use crate::storage::integer::{Buffer, Integer};
use crate::support::printed::Printed;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// Prints the exact value, with no trailing zeros. A precision rounds with `HalfEven`, as for
/// primitives.
///
/// ```
/// use widint::UInt;
/// assert_eq!(format!("{:.3e}", UInt::<256>::MAX), "1.158e77");
/// ```
impl<S: Sign, W: Width> LowerExp for Integer<S, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_with_exponent(f, 0, 'e')
    }
}

/// The same as `LowerExp`, with an `E`.
impl<S: Sign, W: Width> UpperExp for Integer<S, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_with_exponent(f, 0, 'E')
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// Writes the value over 10^`places`.
    pub(crate) fn write_with_exponent(
        &self,
        f: &mut Formatter<'_>,
        places: u32,
        letter: char,
    ) -> fmt::Result {
        // A limb has at most 20 digits in these 24 bytes, which leaves room before the first.
        let mut text = Buffer::<W, 3>::new();
        let text = text.bytes_mut();
        let start = print::decimal(text, self.magnitude().get_mut());
        let places = if self.is_zero() { 0 } else { places };
        write(f, self.is_negative(), &mut text[start - 2..], places, letter)
    }
}

/// `text` is two spare bytes, for a carry and the point, and then the digits.
#[cfg_attr(debug_assertions, inline)]
fn write(
    f: &mut Formatter<'_>,
    negative: bool,
    text: &mut [u8],
    places: u32,
    letter: char,
) -> fmt::Result {
    text[..2].fill(b'0');
    let mut first = 2;
    if let Some(precision) = f.precision()
        && 3 + precision < text.len()
    {
        first = first.min(round_half_even(text, 3 + precision));
    }
    let exponent = (text.len() - first - 1) as i64 - i64::from(places);
    let fraction = &text[first + 1..];
    let wanted = f.precision().unwrap_or_else(|| {
        fraction.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1)
    });
    let shown = wanted.min(fraction.len());

    (text[first - 1], text[first]) = (text[first], b'.');
    let number = &text[first - 1..first + usize::from(wanted > 0) + shown];
    let number = str::from_utf8(number).map_err(|_| fmt::Error)?;
    let suffix = Printed::<24>::new(format_args!("{letter}{exponent}")).ok_or(fmt::Error)?;
    let sign = match (negative, f.sign_plus()) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    };
    pad(f, (sign, number), wanted - shown, suffix.as_str())
}

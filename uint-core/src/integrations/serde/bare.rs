//! A number that a format hands over as a primitive, and not as its text.

use core::fmt::Display;

use crate::support::printed::Printed;

/// No two numbers of this many significant digits round to one `f64`.
pub const FLOAT_DIGITS: usize = f64::DIGITS as usize;

pub const ROUNDED: &str =
    "this number was read as a float, which may have changed its digits. Put it in quotes";

/// The text of a primitive number, with no exponent. That of a negative subnormal is the longest.
pub fn text_of(number: impl Display) -> Printed<330> {
    Printed::new(format_args!("{number}")).expect("no primitive has a longer text")
}

/// How many digits `text` has, from the first that is not zero to the last.
pub fn significant_digits(text: &str) -> usize {
    text.trim_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count()
}

/// Whether `float` prints as a number so short that no other as short has the same float.
pub fn is_short(float: f64) -> bool {
    !float.is_subnormal() && significant_digits(text_of(float).as_str()) <= FLOAT_DIGITS
}

//! The steps of reading that the forms share. Each reads an integer or a ranged one, so that every
//! refusal gives the range of the field's own type.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de;

use super::textual::FromText;
use crate::integer::convert::destination::{Destination, out_of_range};
use crate::storage::operand::{Lifted, Operand, lift};
use crate::storage::range_error::OutOfRange;
use crate::text::error::ParseError;

/// The error for a number that the `target` lacks.
fn outside<E: de::Error>(value: impl Display, target: OutOfRange) -> E {
    E::custom(format_args!("{value} is out of range for {}", target.target().as_str()))
}

/// A primitive's value.
pub fn in_range<T: Destination, E: de::Error>(value: impl Operand + Display) -> Result<T, E> {
    lift(value).narrow().map_err(|target| outside(value, target))
}

/// The value that `from_le_slice` or `from_be_slice` has read.
pub fn of_bytes<T: Destination, E: de::Error>(read: Result<Lifted<T>, OutOfRange>) -> Result<T, E> {
    read.and_then(|value| value.narrow()).map_err(|_| E::custom(out_of_range::<T>()))
}

/// What `parse` gives, but never for a bit pattern, whose value would change if its field widened.
pub fn parse<T: Destination, E: de::Error>(text: &str) -> Result<T, E> {
    let target = out_of_range::<T>();
    let value: Lifted<T> =
        text.parse().map_err(|error: ParseError| E::custom(error.within(target)))?;
    let is_pattern = value.is_negative() && !text.starts_with('-');
    value.narrow().ok().filter(|_| !is_pattern).ok_or_else(|| outside(text, target))
}

/// Writes "a value of", the type and its range, and then `form`.
pub fn expecting<T: Destination>(f: &mut fmt::Formatter<'_>, form: &str) -> fmt::Result {
    write!(f, "a value of {}{form}", out_of_range::<T>().target().as_str())
}

/// An integer, as [`parse`] takes it.
pub struct Digits<T>(pub PhantomData<T>);

impl<T: Destination> FromText for Digits<T> {
    type Value = T;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        expecting::<T>(f, ", as a string")
    }

    fn read<E: de::Error>(self, text: &str) -> Result<T, E> {
        parse(text)
    }

    fn survives_a_float(value: &T) -> bool {
        lift(*value).abs().bit_length() <= f64::MANTISSA_DIGITS
    }
}

/// An integer as the `config` crate reads a primitive, which may also be a word for 0 or 1.
pub struct Setting<T>(pub T);

impl<T: FromText> FromText for Setting<T> {
    type Value = T::Value;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::expecting(f)
    }

    fn read<E: de::Error>(self, text: &str) -> Result<T::Value, E> {
        let is_one_of = |words: [&str; 3]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        self.0.read(match text {
            _ if is_one_of(["true", "on", "yes"]) => "1",
            _ if is_one_of(["false", "off", "no"]) => "0",
            _ => text,
        })
    }

    fn survives_a_float(value: &T::Value) -> bool {
        T::survives_a_float(value)
    }
}

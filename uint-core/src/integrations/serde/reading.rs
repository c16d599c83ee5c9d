//! The steps of reading that the forms share.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de;

use super::textual::FromText;
use crate::storage::integer::Integer;
use crate::storage::operand::Source;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

fn outside<S: Sign, W: Width, E: de::Error>(value: impl Display) -> E {
    let range = OutOfRange::of::<S, W>().target();
    E::custom(format_args!("{value} is out of range for {}", range.as_str()))
}

/// A primitive's value.
pub fn in_range<S: Sign, W: Width, E: de::Error>(
    value: impl Source + Display,
) -> Result<Integer<S, W>, E> {
    Integer::new(value).ok_or_else(|| outside::<S, W, E>(value))
}

/// What `parse` gives, but never for a bit pattern, whose value would change if its field widened.
pub fn parse<S: Sign, W: Width, E: de::Error>(text: &str) -> Result<Integer<S, W>, E> {
    match text.parse::<Integer<S, W>>().map_err(E::custom)? {
        value if value.is_negative() && !text.starts_with('-') => Err(outside::<S, W, E>(text)),
        value => Ok(value),
    }
}

/// Writes "a value of", the type and its range, and then `form`.
pub fn expecting<S: Sign, W: Width>(f: &mut fmt::Formatter<'_>, form: &str) -> fmt::Result {
    write!(f, "a value of {}{form}", OutOfRange::of::<S, W>().target().as_str())
}

/// An integer, as [`parse`] takes it.
pub struct Digits<S, W>(pub PhantomData<(S, W)>);

impl<S: Sign, W: Width> FromText for Digits<S, W> {
    type Value = Integer<S, W>;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        expecting::<S, W>(f, ", as a string")
    }

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        parse(text)
    }

    fn survives_a_float(value: &Self::Value) -> bool {
        value.abs().bit_length() <= f64::MANTISSA_DIGITS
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

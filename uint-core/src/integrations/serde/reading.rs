//! The steps of reading that the forms share.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed, Visitor};

use super::quirks;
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

/// A value that is read from a string, and from nothing else.
pub trait FromText {
    type Value;

    /// Completes "expected …".
    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result;

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E>;
}

/// The seed and the visitor for a [`FromText`].
pub struct Textual<T>(pub T);

impl<'de, T: FromText> DeserializeSeed<'de> for Textual<T> {
    type Value = T::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T::Value, D::Error> {
        quirks::ask_for_str(deserializer, self)
    }
}

impl<T: FromText> Visitor<'_> for Textual<T> {
    type Value = T::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T::Value, E> {
        self.0.read(quirks::unpadded::<E>(text))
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
}

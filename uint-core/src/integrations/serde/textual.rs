//! Reading a value from a string.

use core::fmt;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed, Visitor};

use super::bare::{ROUNDED, is_short, text_of};
use super::quirks;

/// A value that is read from a string.
pub trait FromText {
    type Value;

    /// Completes "expected …".
    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result;

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E>;

    /// Whether no other value of the type rounds to the same `f64` as this one.
    fn survives_a_float(_: &Self::Value) -> bool {
        false
    }
}

/// The seed and the visitor for a [`FromText`].
pub struct Textual<T>(pub T);

impl<'de, T: FromText> DeserializeSeed<'de> for Textual<T> {
    type Value = T::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T::Value, D::Error> {
        if quirks::converts_values::<D::Error>() {
            deserializer.deserialize_any(Unconverted(self))
        } else {
            quirks::ask_for_str(deserializer, self)
        }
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

/// The visitor for a format that would print a number if asked for a string. It prints the number
/// itself, and so can refuse a float that may have been rounded from another value.
struct Unconverted<T>(Textual<T>);

macro_rules! integers {
    ($($visit:ident $t:ty),*) => {$(
        fn $visit<E: de::Error>(self, value: $t) -> Result<T::Value, E> {
            self.0.visit_str(text_of(value).as_str())
        }
    )*};
}

impl<T: FromText> Visitor<'_> for Unconverted<T> {
    type Value = T::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T::Value, E> {
        self.0.visit_str(text)
    }

    integers!(visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<T::Value, E> {
        self.0.visit_str(text_of(value).as_str())
    }

    fn visit_f64<E: de::Error>(self, float: f64) -> Result<T::Value, E> {
        let value = self.0.visit_str(text_of(float).as_str())?;
        if is_short(float) || T::survives_a_float(&value) {
            Ok(value)
        } else {
            Err(E::custom(ROUNDED))
        }
    }
}

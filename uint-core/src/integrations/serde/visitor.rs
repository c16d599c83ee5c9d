//! Reading an integer's default form, however a format hands it over.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, IgnoredAny, MapAccess, Unexpected, Visitor};

use super::quirks;
use super::reading::{Digits, expecting, in_range, of_bytes, parse};
use super::textual::{FromText, Textual};
use crate::integer::convert::destination::Destination;
use crate::storage::integer::Integer;
use crate::typelevel::Width;

/// The length of the shortest byte string that is ever written: that of 65 bits.
const FEWEST_BYTES: usize = 9;

pub struct AnyForm<T> {
    /// Whether the format chose what to hand over, rather than being asked for bytes.
    guessed: bool,
    integer: PhantomData<T>,
}

impl<T> AnyForm<T> {
    pub fn new(guessed: bool) -> Self {
        Self { guessed, integer: PhantomData }
    }
}

macro_rules! numbers {
    ($($visit:ident $t:ty),*) => {$(
        fn $visit<E: de::Error>(self, value: $t) -> Result<Self::Value, E> {
            in_range(value)
        }
    )*};
}

impl<'de, T: Destination> Visitor<'de> for AnyForm<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        expecting::<T>(f, "")
    }

    numbers!(visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);

    /// A format may already have rounded a long number to a float, so none is accepted.
    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        const LONG: &str = "an integer. Put one of more than 64 bits in quotes, or in CSV give its \
                            field `#[serde(with = \"widint::serde_forms::text\")]`";
        let expected: &dyn de::Expected = if T::Width::BITS > 64 { &LONG } else { &self };
        Err(E::invalid_type(Unexpected::Float(value), expected))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        parse(quirks::unpadded::<E>(text))
    }

    /// Under `flatten` or an untagged enum, binary data claims to be human-readable. So guessed
    /// bytes are accepted too, unless they cannot be what was written.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        if self.guessed && (bytes.len() < FEWEST_BYTES || quirks::guesses_bytes::<E>()) {
            let found = Unexpected::Other("bytes, or text that is not UTF-8");
            return Err(E::invalid_type(found, &self));
        }
        of_bytes(Integer::from_le_slice(bytes))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        read_wrapped(map, Digits(PhantomData), &self)
    }
}

/// Some formats wrap a number's text in a map of one entry, under a key of their own.
pub fn read_wrapped<'de, A: MapAccess<'de>, T: FromText>(
    mut map: A,
    number: T,
    expected: &dyn de::Expected,
) -> Result<T::Value, A::Error> {
    if let Ok(Some(true)) = map.next_key_seed(Textual(IsWrapperKey)) {
        let value = map.next_value_seed(Textual(number))?;
        if map.next_key::<IgnoredAny>()?.is_none() {
            return Ok(value);
        }
    }
    Err(de::Error::invalid_type(Unexpected::Map, expected))
}

struct IsWrapperKey;

impl FromText for IsWrapperKey {
    type Value = bool;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    /// The keys are those of quick-xml, and of serde_json's `arbitrary_precision`.
    fn read<E: de::Error>(self, key: &str) -> Result<bool, E> {
        Ok(matches!(key, "$text" | "$serde_json::private::Number"))
    }
}

//! [`to_be_bytes`](Integer::to_be_bytes), as a byte string of exactly that length.
//!
//! JSON and TOML write a byte string as an array of numbers. Reading any other length is an error,
//! so old data no longer opens if the field gains a byte.
//!
//! ```
//! use widint::{UInt, uint};
//!
//! #[derive(serde::Serialize)]
//! struct Key(#[serde(with = "widint::serde_forms::be_bytes")] UInt<24>);
//!
//! assert_eq!(serde_json::to_string(&Key(uint!(24; 0x0102))).unwrap(), "[0,1,2]");
//! ```

use core::fmt;

use serde::de::{self, DeserializeSeed, IgnoredAny, SeqAccess, Unexpected, Visitor};
use serde::{Deserializer, Serializer};

use super::entry_points::entry_points;
use super::field::{BeBytes, Field};
use crate::integer::convert::destination::Destination;
use crate::integrations::serde::hidden_json::Probe;
use crate::integrations::serde::reading::{expecting, of_bytes};
use crate::integrations::serde::{quirks, read_primitive};
use crate::ranged::value::Ranged;
use crate::storage::integer::{Integer, UInt};
use crate::typelevel::layout::{bytes_of_mut, zeroed};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bytes, Width};

entry_points!(BeBytes);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Field<BeBytes> for Integer<S, W> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.serialize_bytes(self.to_be_bytes().as_ref())
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Field<BeBytes>
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<BeBytes>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

fn read<'de, T: Destination, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    if !quirks::may_hide_json(&deserializer) {
        return quirks::ask_for_bytes(deserializer, HighestFirst(None));
    }
    let probe = Probe::new();
    let result = quirks::ask_for_bytes(deserializer, HighestFirst(Some(&probe)));
    probe.answer(result).unwrap_or_else(|| Err(HighestFirst::<T>(None).not_a_string()))
}

/// The visitor. It has a probe if the format may be serde_json in disguise.
struct HighestFirst<'a, T: Destination>(Option<&'a Probe<T>>);

impl<T: Destination> HighestFirst<'_, T> {
    fn not_a_string<E: de::Error>(&self) -> E {
        E::invalid_type(Unexpected::Other("string"), self)
    }
}

impl<'de, T: Destination> Visitor<'de> for HighestFirst<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        expecting::<T>(f, ", as bytes")?;
        write!(f, " of length {}", size_of::<Bytes<T::Width>>())
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        if quirks::gives_text_as_bytes::<E>() {
            return Err(self.not_a_string());
        } else if bytes.len() != size_of::<Bytes<T::Width>>() {
            return Err(E::invalid_length(bytes.len(), &self));
        }
        let value = of_bytes(Integer::from_be_slice(bytes))?;
        self.0.map_or(Ok(value), |probe| probe.ask(bytes, value))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Self::Value, A::Error> {
        let mut bytes: Bytes<T::Width> = zeroed();
        let bytes = bytes_of_mut(&mut bytes);
        for (len, byte) in bytes.iter_mut().enumerate() {
            *byte = seq
                .next_element_seed(Byte)?
                .ok_or_else(|| de::Error::invalid_length(len, &self))?;
        }
        let mut len = bytes.len();
        while seq.next_element::<IgnoredAny>()?.is_some() {
            len += 1;
        }
        if len > bytes.len() {
            return Err(de::Error::invalid_length(len, &self));
        }
        of_bytes(Integer::from_be_slice(bytes))
    }
}

/// Reads a `u8`, but never one that the format has rounded from a fraction.
struct Byte;

impl<'de> DeserializeSeed<'de> for Byte {
    type Value = u8;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<u8, D::Error> {
        read_primitive(deserializer).map(UInt::<8>::get)
    }
}

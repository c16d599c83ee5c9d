//! The form of a `Fixed` or a `Decimal`.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{self, DeserializeSeed};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::textual::{FromText, Textual};
use crate::ranged::value::Ranged;
use crate::scaled::convert::Placed;
use crate::scaled::term::{Term, raw_of};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::support::message::Message;
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// With the `serde` feature: the `Display` text, in every format. Unlike the raw integer, that
/// keeps its value if the field's number of places changes.
///
/// ```
/// use widint::{Decimal, UInt, fixed};
///
/// let price = fixed!(Decimal<UInt<32>, 2>; 19.9);
/// assert_eq!(serde_json::to_string(&price).unwrap(), r#""19.90""#);
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> Serialize for Scaled<Integer<S, W>, R, P> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_str(self)
    }
}

/// With the `serde` feature: reads a string as `parse` does, without rounding.
///
/// An unquoted number is an error in most formats, since it may be a raw integer or a rounded
/// float. Use [`serde_forms::number`](crate::serde_forms::number) to read one. The manual's page on
/// stored formats lists the formats that do accept one; of those, `config` may already have dropped
/// digits.
///
/// ```
/// use widint::{Decimal, UInt};
///
/// let read = serde_json::from_str::<Decimal<UInt<32>, 2>>;
/// assert_eq!(read(r#""19.99""#).unwrap().raw(), 1999);
/// assert!(read(r#""19.999""#).is_err() && read("19.99").is_err());
/// ```
impl<'de, S: Sign, W: Width, R: Radix, P: Scale> Deserialize<'de> for Scaled<Integer<S, W>, R, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Exactly(PhantomData)).deserialize(deserializer)
    }
}

/// With the `serde` feature. A value out of range is an error that gives the range.
impl<'de, S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> Deserialize<'de>
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Exactly(PhantomData)).deserialize(deserializer)
    }
}

/// A fixed-point value, as `parse` takes it.
pub struct Exactly<T>(pub PhantomData<T>);

impl<T: Placed + Term + FromStr<Err = ParseError>> FromText for Exactly<T> {
    type Value = T;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a value of {}, as a string. Put a number in quotes, or read it with \
             `#[serde(deserialize_with = \"widint::serde_forms::number::deserialize\")]`",
            name_of::<T>().as_str(),
        )
    }

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map_err(E::custom)
    }

    fn survives_a_float(value: &Self::Value) -> bool {
        raw_of(*value).abs().bit_length() < f64::MANTISSA_DIGITS
    }
}

/// The name of the type and, for a `Ranged`, its range.
pub fn name_of<T: Placed>() -> Message {
    let target = T::__OUT_OF_RANGE;
    if target.ends.is_some() { target.target() } else { target.target_name() }
}

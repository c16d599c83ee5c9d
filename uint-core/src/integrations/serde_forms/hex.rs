//! A string such as `"0x15"`: the quantity of Ethereum's JSON-RPC.
//!
//! It is written in lower case with no leading zeros, so zero is `"0x0"`. A negative value is
//! `"-0x15"`, never a bit pattern. Reading requires the `0x` and at least one digit, and allows
//! leading zeros and digits in either case.
//!
//! ```
//! use widint::UInt;
//!
//! #[derive(serde::Deserialize)]
//! struct Gas(#[serde(with = "widint::serde_forms::hex")] UInt<256>);
//!
//! assert_eq!(serde_json::from_str::<Gas>(r#""0x5208""#).unwrap().0, 21_000);
//! assert!(serde_json::from_str::<Gas>(r#""5208""#).is_err());
//! ```

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, Unexpected};
use serde::{Deserializer, Serializer};

use super::entry_points::entry_points;
use super::field::{Field, Hex};
use crate::integer::convert::destination::Destination;
use crate::integrations::serde::reading::{expecting, parse};
use crate::integrations::serde::textual::{FromText, Textual};
use crate::ranged::value::Ranged;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

entry_points!(Hex);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Field<Hex> for Integer<S, W> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let sign = if self.is_negative() { "-" } else { "" };
        serializer.collect_str(&format_args!("{sign}{:#x}", self.abs()))
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Quantity(PhantomData)).deserialize(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Field<Hex>
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Hex>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Quantity(PhantomData)).deserialize(deserializer)
    }
}

/// An integer, as this form spells it.
pub(super) struct Quantity<T>(pub PhantomData<T>);

impl<T: Destination> FromText for Quantity<T> {
    type Value = T;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        expecting::<T>(f, ", as a string of `0x` and hex digits")
    }

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        if text.strip_prefix('-').unwrap_or(text).starts_with("0x") && !text.contains('_') {
            parse(text)
        } else {
            Err(E::invalid_value(Unexpected::Str(text), &Textual(self)))
        }
    }
}

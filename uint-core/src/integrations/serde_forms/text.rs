//! A decimal string, at every width and in every format.
//!
//! Use it for CSV, whose reader otherwise rounds a cell of more than 128 bits, and for JavaScript,
//! which rounds numbers of more than 53 bits. It reads every string that the default form does, but
//! no unquoted number. For a `Fixed` or a `Decimal` it is the default form.
//!
//! ```
//! use widint::Int;
//!
//! #[derive(serde::Serialize)]
//! struct Id(#[serde(with = "widint::serde_forms::text")] Int<60>);
//!
//! assert_eq!(serde_json::to_string(&Id(Int::MIN)).unwrap(), r#""-576460752303423488""#);
//! ```

use core::marker::PhantomData;

use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::entry_points::entry_points;
use super::field::{Field, Text};
use crate::integrations::serde::reading::Digits;
use crate::integrations::serde::textual::Textual;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

entry_points!(Text);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Field<Text> for Integer<S, W> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_str(self)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Digits(PhantomData)).deserialize(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Field<Text> for Scaled<Integer<S, W>, R, P> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Field<Text>
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Text>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Textual(Digits(PhantomData)).deserialize(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> Field<Text>
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Text>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
}

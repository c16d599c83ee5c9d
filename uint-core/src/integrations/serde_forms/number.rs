//! A `Fixed` or a `Decimal` as an unquoted number, such as `19.99`. It also reads a string.
//!
//! Most formats pass a fraction as an `f64`, so writing or reading an unquoted one of more than 15
//! significant digits is an error. A whole number of up to 64 bits is always exact. It is also an
//! error to write a number whose last significant digit is more than 22 places from the units
//! digit, such as `7e23`, since serde_json would read it back as a different float.
//!
//! **Digits that the format has already dropped go unnoticed.** `19.990000000000000001` arrives as
//! the float 19.99 and is read as that, and `1e-400` as 0. A string is never rounded, and nor is a
//! number under serde_json's `arbitrary_precision` feature.
//!
//! A human-readable format must support `deserialize_any`. Binary formats get the default form, a
//! string.
//!
//! ```
//! use widint::{Decimal, UInt};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Price(#[serde(with = "widint::serde_forms::number")] Decimal<UInt<64>, 2>);
//!
//! let price: Price = serde_json::from_str("19.99").unwrap();
//! assert_eq!(serde_json::to_string(&price).unwrap(), "19.99");
//! assert!(serde_json::from_str::<Price>("19.999").is_err());
//! assert!(serde_json::from_str::<Price>("12345678901234567.89").is_err());
//! ```

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::entry_points::entry_points;
use super::field::{Field, Number};
use crate::integer::rounding::mode::RoundMode;
use crate::integrations::serde::bare::{
    FLOAT_DIGITS, ROUNDED, is_short, significant_digits, text_of,
};
use crate::integrations::serde::scaled::{Exactly, name_of};
use crate::integrations::serde::textual::{FromText, Textual};
use crate::integrations::serde::visitor::read_wrapped;
use crate::ranged::value::Ranged;
use crate::scaled::convert::Placed;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

entry_points!(Number);

/// An `f64` holds the powers of ten up to this one. serde_json multiplies or divides a number's
/// digits by such a power, and so by default it rounds twice past them.
const EXACT_POWERS: usize = 22;

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Field<Number> for Scaled<Integer<S, W>, R, P> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        if !serializer.is_human_readable() {
            return self.serialize(serializer);
        }
        let whole = self.to_integer(RoundMode::Trunc);
        let is_long = whole.abs() >= 10u64.pow(FLOAT_DIGITS as u32);
        if *self == whole && (P::PLACES == 0 || is_long) {
            if let Ok(whole) = whole.narrow() {
                return serializer.serialize_i64(whole);
            } else if let Ok(whole) = whole.narrow() {
                return serializer.serialize_u64(whole);
            }
        }
        let float = self.to_f64();
        let text = text_of(float);
        let text = text.as_str();
        let fault = if !is_short(float) || text.parse::<Self>().ok() != Some(*self) {
            "has more digits than a float keeps"
        } else if distance_from_units(text) > EXACT_POWERS {
            "is too large or too fine for every reader of floats to get right"
        } else {
            return serializer.serialize_f64(float);
        };
        Err(ser::Error::custom(format_args!(
            "{self} {fault}. Round it, or write a string by leaving out `serde_forms::number`"
        )))
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> Field<Number>
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Number>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

fn read<'de, T, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>
where
    T: Placed + Deserialize<'de>,
    Exactly<T>: FromText<Value = T>,
{
    if deserializer.is_human_readable() {
        deserializer.deserialize_any(BareOrQuoted(Exactly(PhantomData)))
    } else {
        T::deserialize(deserializer)
    }
}

/// How many places the last significant digit stands before or after the units.
fn distance_from_units(text: &str) -> usize {
    match text.split_once('.') {
        Some((_, fraction)) => fraction.len(),
        None => text.len() - text.trim_end_matches('0').len(),
    }
}

struct BareOrQuoted<T>(Exactly<T>);

macro_rules! integers {
    ($($visit:ident $t:ty),*) => {$(
        fn $visit<E: de::Error>(self, value: $t) -> Result<Self::Value, E> {
            self.visit_str(text_of(value).as_str())
        }
    )*};
}

macro_rules! floats {
    ($($visit:ident $t:ident),*) => {$(
        fn $visit<E: de::Error>(self, float: $t) -> Result<Self::Value, E> {
            let text = text_of(float);
            if float.is_subnormal() || significant_digits(text.as_str()) > $t::DIGITS as usize {
                return Err(E::custom(ROUNDED));
            }
            self.visit_str(text.as_str())
        }
    )*};
}

impl<'de, T: Placed> Visitor<'de> for BareOrQuoted<T>
where
    Exactly<T>: FromText<Value = T>,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = name_of::<T>();
        write!(f, "a value of {}, as a number or a string", name.as_str())
    }

    integers!(visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);
    floats!(visit_f32 f32, visit_f64 f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        Textual(self.0).visit_str(text)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        read_wrapped(map, Exactly::<Self::Value>(PhantomData), &self)
    }
}

//! `serde`. These forms are stored data, and never change.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde::{Serialize, Serializer};

use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// With the `serde` feature.
///
/// Up to 64 bits the form is a number, of the storage primitive. Above that it is a decimal string
/// in human-readable formats, and [`to_le_bytes`](Integer::to_le_bytes) as a byte string in others.
///
/// ```
/// use widint::{int, uint};
///
/// let json = serde_json::to_string(&(int!(12; -5), uint!(65; 5))).unwrap();
/// assert_eq!(json, r#"[-5,"5"]"#);
/// ```
impl<S: Sign, W: Width> Serialize for Integer<S, W> {
    fn serialize<T: Serializer>(&self, serializer: T) -> Result<T::Ok, T::Error> {
        if const { W::BITS <= 64 } {
            let x = self.low();
            on_primitive!(W::BITS, U, I => {
                if S::SIGNED { (x as I).serialize(serializer) } else { (x as U).serialize(serializer) }
            })
        } else if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            serializer.serialize_bytes(self.to_le_bytes().as_ref())
        }
    }
}

/// With the `serde` feature.
///
/// A value out of range is an error. Human-readable formats may give a number or, at any width, a
/// string that `parse` takes, other than the bit pattern of a negative value.
///
/// ```
/// use widint::UInt;
///
/// assert_eq!(serde_json::from_str::<UInt<4>>(r#""0xF""#).unwrap(), 15);
/// assert!(serde_json::from_str::<UInt<4>>("200").is_err());
/// ```
impl<'de, S: Sign, W: Width> Deserialize<'de> for Integer<S, W> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let visitor = Checking(PhantomData);
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(visitor)
        } else if const { W::BITS <= 64 } {
            on_primitive!(W::BITS, U, I => if S::SIGNED {
                visitor.visit_i128(I::deserialize(deserializer)? as i128)
            } else {
                visitor.visit_u128(U::deserialize(deserializer)? as u128)
            })
        } else {
            deserializer.deserialize_bytes(visitor)
        }
    }
}

struct Checking<S, W>(PhantomData<(S, W)>);

macro_rules! numbers {
    ($($visit:ident $t:ty),*) => {$(
        fn $visit<E: de::Error>(self, value: $t) -> Result<Self::Value, E> {
            Integer::new(value).ok_or_else(|| {
                let range = OutOfRange::of::<S, W>().target();
                E::custom(format_args!("{value} is out of range for {}", range.as_str()))
            })
        }
    )*};
}

impl<'de, S: Sign, W: Width> Visitor<'de> for Checking<S, W> {
    type Value = Integer<S, W>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a value of {}", OutOfRange::of::<S, W>().target().as_str())
    }

    numbers!(visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);

    /// A format may already have rounded a long number to a float, so none is accepted.
    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        Err(E::invalid_type(
            Unexpected::Float(value),
            &"an integer, in quotes if it has more than 64 bits",
        ))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        match text.parse::<Self::Value>().map_err(E::custom)? {
            // A bit pattern would change its value if the field were ever widened.
            value if value.is_negative() && !text.starts_with('-') => {
                Err(E::invalid_value(Unexpected::Str(text), &self))
            }
            value => Ok(value),
        }
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        Integer::from_le_slice(bytes).map_err(E::custom)
    }
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `serde` feature: the form of the value inside.
        impl<T: Serialize> Serialize for $Wrapper<T> {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                self.0.serialize(serializer)
            }
        }

        /// With the `serde` feature. A value out of range is an error here too.
        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $Wrapper<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);

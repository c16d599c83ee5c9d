//! `serde`: the default forms. They are stored data, and never change.

pub(super) mod bare;
pub(super) mod hidden_json;
pub(super) mod quirks;
pub(super) mod reading;
pub(super) mod scaled;
pub(super) mod textual;
pub(super) mod visitor;

use core::marker::PhantomData;

use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::reading::{Digits, Setting, in_range};
use self::textual::Textual;
use self::visitor::AnyForm;
use crate::integer::convert::destination::Destination;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// With the `serde` feature.
///
/// Up to 64 bits, the value is written as the primitive that stores it. A wider one is a decimal
/// string in human-readable formats, and [`to_le_bytes`](Integer::to_le_bytes) as a byte string in
/// others. [`serde_forms`](crate::serde_forms) has other forms.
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
            write_primitive(self, serializer)
        } else if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            serializer.serialize_bytes(self.to_le_bytes().as_ref())
        }
    }
}

/// With the `serde` feature.
///
/// A value out of range is an error. From human-readable formats it reads a number or a string, at
/// any width. The string is read as by `parse`, but never as the bit pattern of a negative value.
///
/// <div class="warning">
///
/// To read data that was written as a `u128` or an `i128`, use
/// [`serde_forms::primitive`](crate::serde_forms::primitive). Binary formats have their own
/// encodings for those, which this impl can read as a different value, with no error. The same can
/// happen if a field changes its sign.
///
/// </div>
///
/// ```
/// use widint::UInt;
///
/// assert_eq!(serde_json::from_str::<UInt<4>>(r#""0xF""#).unwrap(), 15);
/// assert!(serde_json::from_str::<UInt<4>>("200").is_err());
/// ```
impl<'de, S: Sign, W: Width> Deserialize<'de> for Integer<S, W> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_default(deserializer)
    }
}

/// Reads the default form of an integer, ranged or not.
fn read_default<'de, T: Destination, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    if deserializer.is_human_readable() {
        deserializer.deserialize_any(AnyForm::new(true))
    } else if const { T::Width::BITS <= 64 } {
        read_primitive(deserializer)
    } else {
        quirks::ask_for_bytes(deserializer, AnyForm::new(false))
    }
}

/// Writes the storage primitive. Only up to 128 bits.
pub(super) fn write_primitive<S: Sign, W: Width, Z: Serializer>(
    value: &Integer<S, W>,
    serializer: Z,
) -> Result<Z::Ok, Z::Error> {
    let x = value.low();
    on_primitive!(W::BITS, |U, I| {
        if S::SIGNED { (x as I).serialize(serializer) } else { (x as U).serialize(serializer) }
    })
}

/// Reads the storage primitive. Only up to 128 bits.
pub(super) fn read_primitive<'de, T: Destination, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    if quirks::converts_values::<D::Error>() {
        return Textual(Setting(Digits(PhantomData))).deserialize(deserializer);
    }
    on_primitive!(T::Width::BITS, |U, I| if T::Sign::SIGNED {
        in_range(I::deserialize(deserializer)?)
    } else {
        in_range(U::deserialize(deserializer)?)
    })
}

/// With the `serde` feature: the form of the `T`.
impl<T: Rangeable + Serialize, const MIN: i128, const MAX: i128> Serialize for Ranged<T, MIN, MAX> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.value().serialize(serializer)
    }
}

/// With the `serde` feature. A value out of range is an error that gives the range.
///
/// ```
/// let error = serde_json::from_str::<widint::ranged!(1..=12)>("13").unwrap_err();
/// assert!(error.to_string().contains("(1..=12)"));
/// ```
impl<'de, S: Sign, W: Width, const MIN: i128, const MAX: i128> Deserialize<'de>
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_default(deserializer)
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

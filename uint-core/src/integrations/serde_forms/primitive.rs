//! Reads and writes exactly as the primitive that stores the value does, up to 128 bits.
//!
//! That primitive is the narrowest of `u8` to `u128`, or of `i8` to `i128`, that holds the type.
//! Use this for data that was written as a `u128`, and with formats that lack `deserialize_any`,
//! such as `serde-json-core`. That crate has no 128-bit numbers, so above 64 bits use
//! [`text`](super::text).
//!
//! ```
//! use widint::{UInt, uint};
//!
//! #[derive(serde::Serialize)]
//! struct Balance(#[serde(with = "widint::serde_forms::primitive")] UInt<100>);
//!
//! assert_eq!(serde_json::to_string(&Balance(uint!(100; 5))).unwrap(), "5");
//! ```
//!
//! A wider field does not compile:
//!
//! ```compile_fail,E0277
//! #[derive(serde::Serialize)]
//! struct Balance(#[serde(with = "widint::serde_forms::primitive")] widint::UInt<129>);
//! ```

use serde::{Deserializer, Serializer};

use super::entry_points::entry_points;
use super::field::{Field, Primitive};
use crate::integrations::serde::{read_primitive, write_primitive};
use crate::ranged::value::Ranged;
use crate::storage::integer::Integer;
use crate::typelevel::bounds::HasPrimitive;
use crate::typelevel::sign::Sign;

entry_points!(Primitive);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: HasPrimitive> Field<Primitive> for Integer<S, W> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        write_primitive(self, serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_primitive(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: HasPrimitive, const MIN: i128, const MAX: i128> Field<Primitive>
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Primitive>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_primitive(deserializer)
    }
}

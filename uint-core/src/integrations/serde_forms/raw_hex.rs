//! The raw integer of a `Fixed` or a `Decimal`, as a string such as `"0x15"`: wei in JSON-RPC.
//!
//! It is that integer's [`hex`](super::hex) form. The places are not stored, so changing them
//! changes the value of old data.
//!
//! ```
//! use widint::{Decimal, UInt};
//!
//! #[derive(serde::Deserialize)]
//! struct Ether(#[serde(with = "widint::serde_forms::raw_hex")] Decimal<UInt<256>, 18>);
//!
//! assert_eq!(serde_json::from_str::<Ether>(r#""0xde0b6b3a7640000""#).unwrap().0, 1);
//! ```

use core::marker::PhantomData;

use serde::{Deserializer, Serializer};

use super::entry_points::entry_points;
use super::field::{Field, Hex, RawHex};
use super::hex::Quantity;
use super::ranged_raw::read_raw;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

entry_points!(RawHex);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Field<RawHex> for Scaled<Integer<S, W>, R, P> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Hex>::write(&self.raw(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Field::<Hex>::read(deserializer).map(Self::from_raw)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> Field<RawHex>
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<RawHex>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_raw(Quantity(PhantomData), deserializer)
    }
}

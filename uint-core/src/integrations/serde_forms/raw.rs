//! The raw integer of a `Fixed` or a `Decimal`, as a decimal string: wei, cents or other base units.
//!
//! It is that integer's [`text`](super::text) form. The places are not stored, so changing them
//! changes the value of old data.
//!
//! ```
//! use widint::{Decimal, UInt};
//!
//! #[derive(serde::Deserialize)]
//! struct Ether(#[serde(with = "widint::serde_forms::raw")] Decimal<UInt<256>, 18>);
//!
//! assert_eq!(serde_json::from_str::<Ether>(r#""2000000000000000000""#).unwrap().0, 2);
//! ```

use core::marker::PhantomData;

use serde::{Deserializer, Serializer};

use super::entry_points::entry_points;
use super::field::{Field, Raw, Text};
use super::ranged_raw::read_raw;
use crate::integrations::serde::reading::Digits;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

entry_points!(Raw);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Field<Raw> for Scaled<Integer<S, W>, R, P> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Text>::write(&self.raw(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Field::<Text>::read(deserializer).map(Self::from_raw)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> Field<Raw>
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Field::<Raw>::write(&self.value(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_raw(Digits(PhantomData), deserializer)
    }
}

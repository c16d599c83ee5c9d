//! The schema of a `Fixed` or a `Decimal`.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::alloc::string::ToString;
use super::integer::id_of;
use super::pattern;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// With the `schemars` feature: a string, whose `pattern` allows the exact range and at most F
/// decimal places. The pattern cannot check that a `Fixed` is a multiple of 2<sup>-F</sup>, so only
/// the description says that.
///
/// ```
/// let schema = schemars::schema_for!(widint::Decimal<widint::UInt<8>, 2>);
/// assert_eq!(schema.get("description").unwrap(), "A multiple of 10^-2, from 0.00 to 2.55.");
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> JsonSchema for Scaled<Integer<S, W>, R, P> {
    fn schema_name() -> Cow<'static, str> {
        let kind = if R::RADIX == 2 { "Fixed" } else { "Decimal" };
        format!("{kind}_{}_{}", Integer::<S, W>::schema_name(), P::PLACES).into()
    }

    fn schema_id() -> Cow<'static, str> {
        id_of::<Self>()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let (min, max) = (Self::MIN.to_string(), Self::MAX.to_string());
        let up_to = |limit: &str| pattern::with_places(limit, P::PLACES as usize);
        json_schema!({
            "type": "string",
            "description": format!("A multiple of {}^-{}, from {min} to {max}.", R::RADIX, P::PLACES),
            "pattern": pattern::signed(&up_to(&max), min.strip_prefix('-').map(up_to).as_deref()),
        })
    }
}

//! The schema of an integer, bare or in a wrapper.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::alloc::string::String;
use super::pattern;
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};
use crate::wrappers::{Saturating, Wrapping};

/// With the `schemars` feature: the default serde form, with its exact range.
///
/// Up to 64 bits that is an integer with a `minimum` and a `maximum`. Above, it is a string with a
/// `pattern`, defined once under a name such as `UInt256`.
///
/// ```
/// let schema = schemars::schema_for!(widint::Int<12>);
/// assert_eq!(schema.get("minimum").unwrap(), -2048);
/// assert_eq!(schema.get("maximum").unwrap(), 2047);
/// ```
impl<S: Sign, W: Width> JsonSchema for Integer<S, W> {
    fn inline_schema() -> bool {
        W::BITS <= 64
    }

    fn schema_name() -> Cow<'static, str> {
        format!("{}Int{}", if S::SIGNED { "" } else { "U" }, W::BITS).into()
    }

    fn schema_id() -> Cow<'static, str> {
        id_of::<Self>()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        if W::BITS <= 64 { number::<S, W>() } else { string::<S, W>("", 10) }
    }
}

/// An id that no other crate's type of the same name has.
pub(super) fn id_of<T: JsonSchema>() -> Cow<'static, str> {
    format!("widint::{}", T::schema_name()).into()
}

/// The schema of the storage primitive, narrowed to the type's range.
pub(super) fn number<S: Sign, W: Width>() -> Schema {
    number_between(Integer::<S, W>::MIN, Integer::MAX)
}

/// The schema of the storage primitive, narrowed to `min..=max`.
pub(super) fn number_between<S: Sign, W: Width>(min: Integer<S, W>, max: Integer<S, W>) -> Schema {
    let format =
        format!("{}int{}", if S::SIGNED { "" } else { "u" }, 8 * size_of::<Integer<S, W>>());
    let mut schema = json_schema!({ "type": "integer", "format": format });
    for (key, end) in [("minimum", min), ("maximum", max)] {
        // Past 64 bits a schema's numbers are floats, so an end has to move outward.
        let end = match (end.narrow::<i64>(), end.narrow::<u64>()) {
            (Ok(end), _) => end.into(),
            (_, Ok(end)) => end.into(),
            _ => outward(end, key == "maximum").into(),
        };
        schema.insert(key.into(), end);
    }
    schema
}

/// The nearest float that is no less than `end` if `up`, and otherwise no more.
fn outward<S: Sign, W: Width>(end: Integer<S, W>, up: bool) -> f64 {
    let float = end.to_f64();
    match Integer::<S, W>::new(float) {
        Some(rounded) if up && rounded < end => float.next_up(),
        Some(rounded) if !up && rounded > end => float.next_down(),
        // It has been rounded up past the type's `MAX`.
        None if !up => float.next_down(),
        _ => float,
    }
}

/// The schema of a string of a sign, `prefix`, and the magnitude in `radix`.
pub(super) fn string<S: Sign, W: Width>(prefix: &str, radix: u32) -> Schema {
    let up_to = |limit: Integer<Unsigned, W>| -> String {
        format!("{prefix}{}", pattern::whole(&format!("{}", limit.display_radix(radix)), radix))
    };
    let negative = S::SIGNED.then(|| up_to(Integer::<S, W>::MIN.abs()));
    let range = OutOfRange::of::<S, W>().target();
    json_schema!({
        "type": "string",
        "description": format!("A value of {}, in base {radix}.", range.as_str()),
        "pattern": pattern::signed(&up_to(Integer::<S, W>::MAX.abs()), negative.as_deref()),
    })
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `schemars` feature: the schema of the value inside.
        impl<T: JsonSchema> JsonSchema for $Wrapper<T> {
            fn inline_schema() -> bool {
                T::inline_schema()
            }

            fn schema_name() -> Cow<'static, str> {
                T::schema_name()
            }

            fn schema_id() -> Cow<'static, str> {
                T::schema_id()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                T::json_schema(generator)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);

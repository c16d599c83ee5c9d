//! The schemas of the forms that only a `Fixed` or a `Decimal` has.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::forms::SchemaIn;
use super::integer::{id_of, string};
use super::ranged;
use crate::integrations::serde_forms::field::{Number, Raw, RawHex};
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

type Value<S, W, R, P> = Scaled<Integer<S, W>, R, P>;

macro_rules! schemas {
    (@impl [$($end:ident)*] $T:ty, $Form:ident, $schema:expr) => {
        impl<S: Sign, W: Width, R: Radix, P: Scale $(, const $end: i128)*> JsonSchema for SchemaIn<$Form, $T> {
            fn schema_name() -> Cow<'static, str> {
                format!("{}{}", <$T>::schema_name(), stringify!($Form)).into()
            }

            fn schema_id() -> Cow<'static, str> {
                id_of::<Self>()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    };
    ($ends:tt $T:ty: $($Form:ident: $schema:expr;)*) => {
        $(schemas!(@impl $ends $T, $Form, $schema);)*
    };
}

schemas! { [] Value<S, W, R, P>:
    Raw: in_units::<R, P>(string::<S, W>("", 10));
    RawHex: in_units::<R, P>(string::<S, W>("0x", 16));
    Number: number::<S, W, R, P>(Scaled::MIN, Scaled::MAX);
}

schemas! { [MIN MAX] Ranged<Value<S, W, R, P>, MIN, MAX>:
    Raw: in_units::<R, P>(ranged::string::<Value<S, W, R, P>, MIN, MAX>("", 10));
    RawHex: in_units::<R, P>(ranged::string::<Value<S, W, R, P>, MIN, MAX>("0x", 16));
    Number: number::<S, W, R, P>(Ranged::<_, MIN, MAX>::MIN.value(), Ranged::<_, MIN, MAX>::MAX.value());
}

/// Adds what the raw integer counts to its description.
fn in_units<R: Radix, P: Scale>(mut schema: Schema) -> Schema {
    let integer = schema.get("description").and_then(|text| text.as_str()).unwrap_or_default();
    let description = format!("{integer} It counts units of {}^-{}.", R::RADIX, P::PLACES);
    schema.insert("description".into(), description.into());
    schema
}

/// The ends are the nearest floats, where there are any. There is no `multipleOf`, which validators
/// get wrong for decimal fractions.
fn number<S: Sign, W: Width, R: Radix, P: Scale>(
    min: Value<S, W, R, P>,
    max: Value<S, W, R, P>,
) -> Schema {
    let mut schema = json_schema!({
        "type": "number",
        "description": format!("A multiple of {}^-{}, from {min} to {max}.", R::RADIX, P::PLACES),
    });
    for (key, end) in [("minimum", min.to_f64()), ("maximum", max.to_f64())] {
        if end.is_finite() {
            schema.insert(key.into(), end.into());
        }
    }
    schema
}

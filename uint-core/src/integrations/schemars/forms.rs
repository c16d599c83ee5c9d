//! The schemas of `serde_forms`.

use core::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::alloc::vec::Vec;
use super::integer::{id_of, number, number_between, string};
use super::{boxes, ranged};
use crate::integrations::serde_forms::field::{BeBytes, Field, Hex, Primitive, Text};
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// Stands for a `T` in the form `F`.
pub struct SchemaIn<F, T>(PhantomData<(F, T)>);

/// A form's schema for any integer.
pub trait Describe {
    /// What the form adds to the name of a type.
    const SUFFIX: &str;

    fn schema<S: Sign, W: Width>() -> Schema;

    /// The same for a ranged integer.
    fn ranged<S: Sign, W: Width, const MIN: i128, const MAX: i128>() -> Schema;
}

impl Describe for Primitive {
    const SUFFIX: &str = "Number";

    fn schema<S: Sign, W: Width>() -> Schema {
        number::<S, W>()
    }

    fn ranged<S: Sign, W: Width, const MIN: i128, const MAX: i128>() -> Schema {
        let (low, high) = Ranged::<Integer<S, W>, MIN, MAX>::RAW_ENDS;
        number_between(low, high)
    }
}

impl Describe for Text {
    const SUFFIX: &str = "Text";

    fn schema<S: Sign, W: Width>() -> Schema {
        string::<S, W>("", 10)
    }

    fn ranged<S: Sign, W: Width, const MIN: i128, const MAX: i128>() -> Schema {
        ranged::string::<Integer<S, W>, MIN, MAX>("", 10)
    }
}

impl Describe for Hex {
    const SUFFIX: &str = "Hex";

    fn schema<S: Sign, W: Width>() -> Schema {
        string::<S, W>("0x", 16)
    }

    fn ranged<S: Sign, W: Width, const MIN: i128, const MAX: i128>() -> Schema {
        ranged::string::<Integer<S, W>, MIN, MAX>("0x", 16)
    }
}

impl Describe for BeBytes {
    const SUFFIX: &str = "Bytes";

    fn schema<S: Sign, W: Width>() -> Schema {
        let first = |end: Integer<S, W>| end.to_be_bytes().as_ref()[0];
        let mut top = bytes(0, first(Integer::MAX));
        if S::SIGNED {
            top = json_schema!({ "anyOf": [top, bytes(first(Integer::MIN), u8::MAX)] });
        }
        byte_array::<W>([top])
    }

    fn ranged<S: Sign, W: Width, const MIN: i128, const MAX: i128>() -> Schema {
        let (low, high) = Ranged::<Integer<S, W>, MIN, MAX>::RAW_ENDS;
        // The bytes are in order only among the values of one sign.
        let negative = (MIN < 0).then(|| (low, high.min(Integer::wrapping_from(-1))));
        let positive = (MAX >= 0).then(|| (low.max(Integer::ZERO), high));
        let choices = negative.into_iter().chain(positive).flat_map(|(low, high)| {
            boxes::between(low.to_be_bytes().as_ref(), high.to_be_bytes().as_ref(), u8::MAX)
        });
        let choices = choices
            .map(|first| byte_array::<W>(first.into_iter().map(|(low, high)| bytes(low, high))));
        json_schema!({ "anyOf": Vec::from_iter(choices) })
    }
}

fn bytes(low: u8, high: u8) -> Schema {
    json_schema!({ "type": "integer", "minimum": low, "maximum": high })
}

/// The bytes of an integer of width `W`, which start as given.
fn byte_array<W: Width>(first: impl IntoIterator<Item = Schema>) -> Schema {
    let len = W::BITS.div_ceil(8);
    json_schema!({
        "type": "array",
        "prefixItems": Vec::from_iter(first),
        "items": bytes(0, u8::MAX),
        "minItems": len,
        "maxItems": len,
    })
}

impl<F: Describe, S: Sign, W: Width, const MIN: i128, const MAX: i128> JsonSchema
    for SchemaIn<F, Ranged<Integer<S, W>, MIN, MAX>>
where
    Integer<S, W>: Field<F>,
{
    fn schema_name() -> Cow<'static, str> {
        format!("{}_{}", Ranged::<Integer<S, W>, MIN, MAX>::schema_name(), F::SUFFIX).into()
    }

    fn schema_id() -> Cow<'static, str> {
        id_of::<Self>()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        F::ranged::<S, W, MIN, MAX>()
    }
}

impl<F: Describe, S: Sign, W: Width> JsonSchema for SchemaIn<F, Integer<S, W>>
where
    Integer<S, W>: Field<F>,
{
    fn schema_name() -> Cow<'static, str> {
        format!("{}{}", Integer::<S, W>::schema_name(), F::SUFFIX).into()
    }

    fn schema_id() -> Cow<'static, str> {
        id_of::<Self>()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        F::schema::<S, W>()
    }
}

/// `text` is the default form of fixed point.
macro_rules! as_by_default {
    ([$($end:ident)*] $T:ty) => {
        impl<S: Sign, W: Width, R: Radix, P: Scale $(, const $end: i128)*> JsonSchema for SchemaIn<Text, $T> {
            fn schema_name() -> Cow<'static, str> {
                <$T>::schema_name()
            }

            fn schema_id() -> Cow<'static, str> {
                <$T>::schema_id()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                <$T>::json_schema(generator)
            }
        }
    };
}
as_by_default!([] Scaled<Integer<S, W>, R, P>);
as_by_default!([MIN MAX] Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>);

/// `SchemaIn<F, $Outer<T>>` has the schema of `$Outer<SchemaIn<F, T>>`. Unlike an `Option` it is
/// still a required field, which is how serde treats one under `with`.
macro_rules! containers {
    ($($Outer:ident)*) => {$(
        impl<F, T> JsonSchema for SchemaIn<F, $Outer<T>>
        where
            SchemaIn<F, T>: JsonSchema,
        {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                <$Outer<SchemaIn<F, T>>>::schema_name()
            }

            fn schema_id() -> Cow<'static, str> {
                format!("widint::InForm<{}>", <$Outer<SchemaIn<F, T>>>::schema_id()).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                generator.subschema_for::<$Outer<SchemaIn<F, T>>>()
            }
        }
    )*};
}
containers!(Option Wrapping Saturating);

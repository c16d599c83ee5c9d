//! The schemas of `serde_forms`.

use core::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::integer::{id_of, number, string};
use crate::integrations::serde_forms::field::{BeBytes, Field, Hex, Primitive, Text};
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
}

impl Describe for Primitive {
    const SUFFIX: &str = "Number";

    fn schema<S: Sign, W: Width>() -> Schema {
        number::<S, W>()
    }
}

impl Describe for Text {
    const SUFFIX: &str = "Text";

    fn schema<S: Sign, W: Width>() -> Schema {
        string::<S, W>("", 10)
    }
}

impl Describe for Hex {
    const SUFFIX: &str = "Hex";

    fn schema<S: Sign, W: Width>() -> Schema {
        string::<S, W>("0x", 16)
    }
}

impl Describe for BeBytes {
    const SUFFIX: &str = "Bytes";

    fn schema<S: Sign, W: Width>() -> Schema {
        let bytes = |low: u8, high: u8| json_schema!({ "type": "integer", "minimum": low, "maximum": high });
        let first = |end: Integer<S, W>| end.to_be_bytes().as_ref()[0];
        let mut top = bytes(0, first(Integer::MAX));
        if S::SIGNED {
            top = json_schema!({ "anyOf": [top, bytes(first(Integer::MIN), u8::MAX)] });
        }
        let len = W::BITS.div_ceil(8);
        json_schema!({
            "type": "array",
            "prefixItems": [top],
            "items": bytes(0, u8::MAX),
            "minItems": len,
            "maxItems": len,
        })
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

impl<S: Sign, W: Width, R: Radix, P: Scale> JsonSchema
    for SchemaIn<Text, Scaled<Integer<S, W>, R, P>>
{
    fn schema_name() -> Cow<'static, str> {
        <Scaled<Integer<S, W>, R, P>>::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        <Scaled<Integer<S, W>, R, P>>::schema_id()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        <Scaled<Integer<S, W>, R, P>>::json_schema(generator)
    }
}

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

//! The schemas of `serde_forms` for an array and a `Vec`.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::alloc::vec::Vec;
use super::forms::SchemaIn;

impl<F, T> JsonSchema for SchemaIn<F, Vec<T>>
where
    SchemaIn<F, T>: JsonSchema,
{
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Array_of_{}", SchemaIn::<F, T>::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("[{}]", SchemaIn::<F, T>::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "array", "items": generator.subschema_for::<SchemaIn<F, T>>() })
    }
}

impl<F, T, const N: usize> JsonSchema for SchemaIn<F, [T; N]>
where
    SchemaIn<F, T>: JsonSchema,
{
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Array_size_{N}_of_{}", SchemaIn::<F, T>::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("[{}; {N}]", SchemaIn::<F, T>::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = SchemaIn::<F, Vec<T>>::json_schema(generator);
        schema.insert("minItems".into(), N.into());
        schema.insert("maxItems".into(), N.into());
        schema
    }
}

//! `tests/consumers/formats` runs the patterns, and the derive.

use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Value, json};
use widint::{Int, UInt, Wrapping};

fn schema<T: JsonSchema>() -> Value {
    SchemaGenerator::default().subschema_for::<T>().to_value()
}

#[test]
fn a_narrow_integer_is_a_number_with_its_range() {
    let number = |format: &str, min: i64, max: u64| json!({ "type": "integer", "format": format, "minimum": min, "maximum": max });
    assert_eq!(schema::<UInt<12>>(), number("uint16", 0, 4095));
    assert_eq!(schema::<Wrapping<Int<1>>>(), number("int8", -1, 0));
    assert_eq!(schema::<UInt<64>>(), number("uint64", 0, u64::MAX));
    assert_eq!(schema::<Int<64>>(), number("int64", i64::MIN, u64::MAX / 2));
    assert_eq!(schema::<Int<16>>(), schema::<i16>());
}

#[test]
fn a_wide_integer_is_a_string_that_is_defined_once() {
    type All = (UInt<65>, Int<65>, Wrapping<UInt<65>>);
    let root = SchemaGenerator::default().into_root_schema_for::<All>().to_value();
    let names =
        ["UInt65", "Int65", "UInt65"].map(|name| json!({ "$ref": format!("#/$defs/{name}") }));
    assert_eq!(root["prefixItems"], json!(names));
    let signed = &root["$defs"]["Int65"];
    assert_eq!(signed["type"], "string");
    assert_eq!(signed["description"], "A value of Int<65> (-2^64..=2^64-1), in base 10.");
}

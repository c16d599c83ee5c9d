//! A schema admits just the values in range.

use schemars::{JsonSchema, schema_for};
use serde_json::{Value, json};
use widint::{Decimal, Fixed, Int, Integer, Ranged, Sign, UInt, Width, ranged};

use crate::cases::{checked, values};
use crate::common::{Type, i};

fn pattern<T: JsonSchema>() -> regex_lite::Regex {
    regex_lite::Regex::new(schema_for!(T).get("pattern").unwrap().as_str().unwrap()).unwrap()
}

#[test]
fn a_number_has_its_ends() {
    let schema = schema_for!(ranged!(-5..=200));
    assert_eq!(
        (schema.get("minimum"), schema.get("maximum")),
        (Some(&json!(-5)), Some(&json!(200)))
    );
    assert_eq!(<ranged!(-5..=200)>::schema_name(), "Int9_from_minus_5_to_200");
    assert_ne!(<ranged!(0..=9)>::schema_id(), <ranged!(1..=9)>::schema_id());
}

#[test]
fn a_pattern_has_the_exact_range() {
    fn check<const MIN: i128, const MAX: i128>() {
        let whole = pattern::<Ranged<Int<200>, MIN, MAX>>();
        let fraction = pattern::<Ranged<Decimal<Int<200>, 2>, MIN, MAX>>();
        for n in -1200..=1200 {
            assert_eq!(whole.is_match(&n.to_string()), (MIN..=MAX).contains(&n), "{n}");
            for hundredths in [100 * n - 1, 100 * n, 100 * n + 1] {
                let text =
                    Decimal::<Int<32>, 2>::from_raw(Int::wrapping_from(hundredths)).to_string();
                assert_eq!(
                    fraction.is_match(&text),
                    (100 * MIN..=100 * MAX).contains(&hundredths),
                    "{text}"
                );
            }
        }
    }
    check::<0, 0>();
    check::<7, 1099>();
    check::<-1003, -98>();
    check::<-199, 200>();
    check::<110, 119>();
    let gain = pattern::<Ranged<Fixed<UInt<4>, 3>, 0, 1>>();
    assert_eq!(
        ["0", "0.875", "1", "1.125"].map(|text| gain.is_match(text)),
        [true, true, true, false]
    );
}

/// Whether a number, or an array of bytes, is valid.
fn admits(schema: &Value, value: &Value) -> bool {
    match (schema["anyOf"].as_array(), value) {
        (Some(choices), _) => choices.iter().any(|choice| admits(choice, value)),
        (_, Value::Array(bytes)) => {
            let mut first = schema["prefixItems"].as_array().unwrap().iter().zip(bytes);
            schema["maxItems"] == bytes.len() && first.all(|(schema, byte)| admits(schema, byte))
        }
        _ => (schema["minimum"].as_u64()..=schema["maximum"].as_u64()).contains(&value.as_u64()),
    }
}

#[cfg(feature = "serde")]
#[test]
fn each_adapter_has_the_exact_range() {
    use widint::serde_forms::{be_bytes, hex, primitive, text};

    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let text = pattern::<text::Schema<Ranged<Integer<S, W>, MIN, MAX>>>();
        let hex = pattern::<hex::Schema<Ranged<Integer<S, W>, MIN, MAX>>>();
        let bytes = schema_for!(be_bytes::Schema<Ranged<Integer<S, W>, MIN, MAX>>).to_value();
        let inside = (0..50).map(|k| num_bigint::BigInt::from(MAX) / 49 * k);
        for x in
            values(i(210), MIN, MAX).into_iter().chain(inside).chain((-300..300).map(Into::into))
        {
            let is_valid = checked(&x, MIN, MAX).is_some();
            assert_eq!(text.is_match(&x.to_string()), is_valid, "{x}");
            assert_eq!(hex.is_match(&format!("{x:#x}")), is_valid, "{x:#x}");
            if Type::of::<S, W>().holds(&x) {
                let written = json!(crate::common::make::<S, W>(&x).to_be_bytes().as_ref());
                assert_eq!(admits(&bytes, &written), is_valid, "{written}");
            }
        }
    }
    for_ranges!(check);

    // Neither end is a float, and the nearest ones lie inside the range.
    type Far = ranged!((1 << 100) - 1..=(1 << 101) + 1);
    let schema = schema_for!(primitive::Schema<Far>).to_value();
    assert_eq!(schema["minimum"], 2f64.powi(100).next_down());
    assert_eq!(schema["maximum"], 2f64.powi(101).next_up());
}

#[cfg(feature = "serde")]
#[test]
fn the_adapters_of_fixed_point_have_the_exact_range() {
    use widint::serde_forms::{number, raw, raw_hex};

    type Rate = Ranged<Decimal<UInt<200>, 40>, 1, 3>;
    let (raw, hex) = (pattern::<raw::Schema<Rate>>(), pattern::<raw_hex::Schema<Rate>>());
    let unit = num_bigint::BigInt::from(10).pow(40);
    for (x, is_valid) in
        [(&unit - 1, false), (&unit * 1, true), (&unit * 3, true), (&unit * 3 + 1, false)]
    {
        let x: num_bigint::BigInt = x;
        assert_eq!(
            (raw.is_match(&x.to_string()), hex.is_match(&format!("{x:#x}"))),
            (is_valid, is_valid)
        );
    }
    let schema = schema_for!(number::Schema<Rate>).to_value();
    assert_eq!((&schema["minimum"], &schema["maximum"]), (&json!(1.0), &json!(3.0)));
}

//! The schemas' patterns, run by a regex engine, and the adapters' schemas under the derive.

use num_bigint::BigInt;
use regex_lite::Regex;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde_json::json;
use widint::scaled::{Base2, Base10, Places, Radix, Scale};
use widint::serde_forms::{be_bytes, hex, primitive, text};
use widint::{Bits, Int, Integer, Scaled, Sign, Signed, UInt, Unsigned, Width, Wrapping};

fn pattern<T: JsonSchema>() -> Regex {
    Regex::new(schema_for!(T).get("pattern").unwrap().as_str().unwrap()).unwrap()
}

/// Zero, the ends, and what a change of one in each digit makes of them.
fn near(ends: [&BigInt; 2], radix: u32) -> Vec<BigInt> {
    let digits = ends[1].to_str_radix(radix).len() as u32;
    let steps = (0..=digits).map(|place| BigInt::from(radix).pow(place));
    let steps: Vec<BigInt> = steps.flat_map(|step| [-&step, &step - 1, step]).collect();
    let centres = [ends[0], ends[1], &BigInt::ZERO];
    centres.into_iter().flat_map(|centre| steps.iter().map(move |step| centre + step)).collect()
}

fn has_its_range<S: Sign, W: Width>() {
    let max: BigInt = (BigInt::from(1) << (W::BITS - u32::from(S::SIGNED))) - 1;
    let min = if S::SIGNED { !&max } else { BigInt::ZERO };
    let all = || (-300..300).map(BigInt::from);

    let decimal = pattern::<text::Schema<Integer<S, W>>>();
    for x in near([&min, &max], 10).into_iter().chain(all()) {
        assert_eq!(decimal.is_match(&x.to_string()), min <= x && x <= max, "{x} in {decimal}");
    }
    assert!(["", "-", "1.0", " 0", "0 ", "0x0"].iter().all(|text| !decimal.is_match(text)));
    if W::BITS > 64 {
        assert_eq!(pattern::<Integer<S, W>>().as_str(), decimal.as_str());
    }

    let hex = pattern::<hex::Schema<Integer<S, W>>>();
    for x in near([&min, &max], 16).into_iter().chain(all()) {
        assert_eq!(hex.is_match(&format!("{x:#x}")), min <= x && x <= max, "{x:#x} in {hex}");
    }
    assert!(["", "0", "0x", "0xg"].iter().all(|text| !hex.is_match(text)));
}

#[test]
fn a_pattern_admits_exactly_the_range() {
    macro_rules! widths {
        ($($n:literal)*) => {$(
            has_its_range::<Unsigned, Bits<$n>>();
            has_its_range::<Signed, Bits<$n>>();
        )*};
    }
    widths!(1 3 4 8 12 64 65 100 256);
}

/// `x / 10^places`, with every number of places that can spell it.
fn spellings(x: &BigInt, places: usize) -> Vec<String> {
    let digits = format!("{:01$}", x.magnitude(), places + 1);
    let (units, rest) = digits.split_at(digits.len() - places);
    let sign = if *x < BigInt::ZERO { "-" } else { "" };
    let text = |len| format!("{sign}{units}.{}", &rest[..len]).trim_end_matches('.').to_string();
    (rest.trim_end_matches('0').len()..=places).map(text).collect()
}

fn scaled_has_its_range<S: Sign, W: Width, R: Radix, P: Scale>() {
    let pattern = pattern::<Scaled<Integer<S, W>, R, P>>();
    let unit = BigInt::from(10 / R::RADIX).pow(P::PLACES);
    let ends = [Integer::<S, W>::MIN, Integer::MAX];
    let [min, max] = ends.map(|raw| raw.to_string().parse::<BigInt>().unwrap() * &unit);
    for x in near([&min, &max], 10).into_iter().chain((-3000..3000).map(BigInt::from)) {
        for text in spellings(&x, P::PLACES as usize) {
            assert_eq!(pattern.is_match(&text), min <= x && x <= max, "{text} in {pattern}");
        }
    }
    let too_fine = format!("0.{}1", "0".repeat(P::PLACES as usize));
    assert!(["", ".", "0.", "0,0", &too_fine].iter().all(|text| !pattern.is_match(text)));
}

#[test]
fn a_fixed_point_pattern_admits_exactly_the_range() {
    macro_rules! formats {
        ($($n:literal $places:literal),*) => {$(
            scaled_has_its_range::<Signed, Bits<$n>, Base2, Places<$places>>();
            scaled_has_its_range::<Signed, Bits<$n>, Base10, Places<$places>>();
            scaled_has_its_range::<Unsigned, Bits<$n>, Base10, Places<$places>>();
        )*};
    }
    formats!(1 1, 8 0, 8 2, 11 3, 4 9, 16 15, 128 18);
}

#[test]
fn a_long_pattern_is_still_shallow() {
    let (pattern, max) = (pattern::<UInt<2048>>(), UInt::<2048>::MAX);
    assert!(pattern.is_match(&max.to_string()) && !pattern.is_match(&(max + 1u8).to_string()));
}

#[test]
fn adapters_have_schemas_under_the_derive() {
    #[derive(Serialize, JsonSchema)]
    struct Record {
        #[serde(with = "primitive")]
        #[schemars(with = "primitive::Schema<Wrapping<UInt<100>>>")]
        number: Wrapping<UInt<100>>,
        #[serde(with = "hex")]
        #[schemars(with = "hex::Schema<Option<UInt<8>>>")]
        nullable: Option<UInt<8>>,
        #[serde(default, with = "text")]
        #[schemars(with = "text::Schema<Option<UInt<8>>>")]
        optional: Option<UInt<8>>,
        #[serde(with = "be_bytes")]
        #[schemars(with = "be_bytes::Schema<Int<12>>")]
        bytes: Int<12>,
    }

    let schema = schema_for!(Record).to_value();
    assert_eq!(schema["required"], json!(["number", "nullable", "bytes"]));
    assert_eq!(
        schema["properties"]["nullable"],
        json!({ "anyOf": [{ "$ref": "#/$defs/UInt8Hex" }, { "type": "null" }] })
    );
    assert_eq!(
        schema["$defs"]["UInt100Number"],
        json!({ "type": "integer", "format": "uint128", "minimum": 0, "maximum": 2f64.powi(100) })
    );
    let byte = |low: u8, high: u8| json!({ "type": "integer", "minimum": low, "maximum": high });
    assert_eq!(
        schema["$defs"]["Int12Bytes"],
        json!({
            "type": "array",
            "prefixItems": [{ "anyOf": [byte(0, 7), byte(248, 255)] }],
            "items": byte(0, 255),
            "minItems": 2,
            "maxItems": 2,
        })
    );
}

//! The adapters for fixed point, and lists. The fixed texts and bytes here pin stored formats, and
//! must never change. `tests/consumers/formats` has the other formats.

use rand::RngExt;
use serde::de::IntoDeserializer;
use serde::de::value::Error;
use serde::{Deserialize, Serialize};
use widint::serde_forms::{be_bytes, hex, number, primitive, raw, raw_hex, text};
use widint::{Decimal, Fixed, Int, Saturating, UInt, fixed, uint};

use crate::common::rng;

type Ether = Decimal<UInt<256>, 18>;
type Usd = Decimal<Int<64>, 2>;
type Fine = Decimal<Int<512>, 50>;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Payment {
    #[serde(with = "raw")]
    cents: Usd,
    #[serde(with = "raw_hex")]
    wei: Option<Ether>,
    #[serde(with = "number")]
    price: Saturating<Usd>,
    #[serde(with = "number")]
    gains: [Fixed<Int<8>, 4>; 2],
    #[serde(with = "number")]
    count: Decimal<UInt<8>, 0>,
}

const PAYMENT: Payment = Payment {
    cents: fixed!(_; -19.99),
    wei: Some(fixed!(_; 1.5)),
    price: Saturating(fixed!(_; 19.9)),
    gains: fixed!(_; [-0.0625, 2]),
    count: fixed!(_; 7),
};

#[test]
fn json_forms() {
    let json = r#"{"cents":"-1999","wei":"0x14d1120d7b160000","price":19.9,"gains":[-0.0625,2.0],"count":7}"#;
    assert_eq!(serde_json::to_string(&PAYMENT).unwrap(), json);
    assert_eq!(serde_json::from_str::<Payment>(json).unwrap(), PAYMENT);
}

#[test]
fn postcard_forms() {
    let bytes = b"\x05-1999\x01\x120x14d1120d7b160000\x0519.90\x07-0.0625\x012\x017";
    assert_eq!(postcard::to_allocvec(&PAYMENT).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Payment>(bytes).unwrap(), PAYMENT);
}

fn json(text: &str) -> serde_json::Deserializer<serde_json::de::StrRead<'_>> {
    serde_json::Deserializer::from_str(text)
}

#[test]
fn base_units_are_whole_and_in_range() {
    for text in [r#""19.99""#, r#""9223372036854775808""#, r#""1e3""#, "19.99", "1999"] {
        assert!(raw::deserialize::<Usd, _>(&mut json(text)).is_err(), "{text}");
    }
    for text in [r#""1999""#, r#""-0x1""#, r#""0x""#] {
        assert!(raw_hex::deserialize::<Ether, _>(&mut json(text)).is_err(), "{text}");
    }
}

#[derive(Serialize, Deserialize, Debug)]
struct Bare(#[serde(with = "number")] Fine);

fn read(text: &str) -> Result<Fine, String> {
    serde_json::from_str(text).map(|Bare(value)| value).map_err(|error| error.to_string())
}

fn write(text: &str) -> Result<String, String> {
    serde_json::to_string(&Bare(text.parse().unwrap())).map_err(|error| error.to_string())
}

#[test]
fn a_bare_number_is_read_as_its_digits() {
    let whole = ["18446744073709551615", "-9223372036854775808"];
    for text in ["19.99", "0.1", "-0.0", "1e22", "2.5E-7", "0.123456789012345", whole[0], whole[1]]
    {
        assert_eq!(read(text), Ok(text.parse().unwrap()));
    }
    let long = "123456789012345678901234567890.123456789012345678901234567891";
    assert_eq!(read(&format!("{long:?}")), Ok(long.parse().unwrap()));
    assert!(read("7e23").map_or(true, |value| value == 7 * 10u128.pow(23)));
    for text in ["0.30000000000000004", "0.1234567890123456", "18446744073709551617", "5e-324"] {
        assert!(read(text).unwrap_err().contains("Put it in quotes"), "{text}");
    }
    assert!(read(r#""1e-60""#).unwrap_err().contains("too many places"));
    assert!(read(r#""1e200""#).unwrap_err().contains("out of range"));
    assert!(["true", "null", "[1]", r#"{"a":1}"#].iter().all(|text| read(text).is_err()));
}

#[test]
fn a_single_float_keeps_six_digits_and_the_specials_are_errors() {
    let single =
        |x: f32| number::deserialize::<Usd, _>(IntoDeserializer::<Error>::into_deserializer(x));
    assert_eq!(single(1234.56).unwrap().raw(), 123_456);
    assert!([16_777_216.0, f32::NAN, f32::INFINITY].iter().all(|&x| single(x).is_err()));
}

#[test]
fn a_number_that_a_float_would_change_is_not_written() {
    for text in ["0.1234567890123456", "19.990000000000000001", "18446744073709551616"] {
        assert!(write(text).unwrap_err().contains("more digits than a float keeps"), "{text}");
    }
    assert!(write("7e23").is_err() && write("1e-23").is_err());
    for whole in ["18446744073709551615", "-9223372036854775808", "1000000000000000"] {
        assert_eq!(write(whole).unwrap(), whole);
    }
}

#[test]
fn each_number_that_is_written_is_read_back() {
    let mut rng = rng(24);
    for _ in 0..5000 {
        let limit = 10i64.pow(rng.random_range(0..15));
        let digits = rng.random_range(-limit..limit) / 10 * 100 + rng.random_range(1..10);
        let exponent: i32 = rng.random_range(-30..=30);
        let text = format!("{digits}e{exponent}");
        assert_eq!(write(&text).is_ok(), exponent.abs() <= 22, "{text}");
        if let Ok(written) = write(&text) {
            assert_eq!(read(&written), Ok(text.parse().unwrap()), "{written}");
        }
        assert!(read(&text).map_or(true, |value| value == text.parse::<Fine>().unwrap()), "{text}");
    }
}

#[cfg(feature = "std")]
#[test]
fn every_adapter_serves_lists() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Lists(
        #[serde(with = "primitive")] Vec<UInt<12>>,
        #[serde(with = "text")] [[UInt<12>; 1]; 2],
        #[serde(with = "hex")] Option<Vec<UInt<12>>>,
        #[serde(with = "be_bytes")] Vec<[UInt<12>; 1]>,
        #[serde(with = "raw")] Vec<Option<Usd>>,
        #[serde(with = "raw_hex")] [Usd; 0],
    );
    let x = uint!(12; 300);
    let lists = Lists(vec![x], [[x]; 2], Some(vec![x]), vec![[x]], vec![None, Some(Usd::ONE)], []);
    let text = r#"[[300],[["300"],["300"]],["0x12c"],[[[1,44]]],[null,"100"],[]]"#;
    assert_eq!(serde_json::to_string(&lists).unwrap(), text);
    assert_eq!(serde_json::from_str::<Lists>(text).unwrap(), lists);
    let bytes = b"\x01\xAC\x02\x03300\x03300\x01\x01\x050x12c\x01\x02\x01\x2C\x02\x00\x01\x03100";
    assert_eq!(postcard::to_allocvec(&lists).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Lists>(bytes).unwrap(), lists);
    assert!(postcard::from_bytes::<Lists>(b"\xFF\xFF\xFF\xFF\x0F").is_err());
}

#[test]
fn an_array_has_its_length_however_long() {
    let list = |len| format!("{:?}", vec!["0x5"; len]);
    let read = |len| hex::deserialize::<[UInt<4>; 40], _>(&mut json(&list(len)));
    assert_eq!(read(40).unwrap(), [5; 40]);
    assert!(
        read(39)
            .unwrap_err()
            .to_string()
            .contains("invalid length 39, expected an array of length 40")
    );
    assert!(read(41).is_err());
}

#[cfg(feature = "schemars")]
#[test]
fn the_adapters_have_schemas() {
    use serde_json::json;

    type Small = Decimal<UInt<8>, 2>;
    let schema = schemars::schema_for!(number::Schema<Vec<[Small; 2]>>).to_value();
    let item = json!({ "$ref": "#/$defs/Decimal_UInt8_2Number" });
    assert_eq!(
        schema["items"],
        json!({ "type": "array", "items": item, "minItems": 2, "maxItems": 2 })
    );
    let number = &schema["$defs"]["Decimal_UInt8_2Number"];
    assert_eq!(
        [&number["type"], &number["minimum"], &number["maximum"]],
        [&json!("number"), &json!(0.0), &json!(2.55)]
    );

    let units =
        [schemars::schema_for!(raw::Schema<Small>), schemars::schema_for!(raw_hex::Schema<Small>)];
    let integers =
        [schemars::schema_for!(text::Schema<UInt<8>>), schemars::schema_for!(hex::Schema<UInt<8>>)];
    for (units, integer) in units.iter().zip(integers) {
        assert_eq!(units.get("pattern"), integer.get("pattern"));
        assert!(units.get("description").unwrap().as_str().unwrap().ends_with("units of 10^-2."));
    }
}

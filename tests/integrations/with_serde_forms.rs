//! The fixed texts and bytes here pin stored formats. They must never change.
//! `tests/consumers/formats` has the other formats.

use serde::{Deserialize, Serialize};
use serde_json::json;
use widint::serde_forms::{be_bytes, hex, primitive, text};
use widint::{Int, Saturating, UInt, Wrapping, int, uint};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    #[serde(with = "primitive")]
    primitive: Int<100>,
    #[serde(with = "text")]
    text: Wrapping<Int<12>>,
    #[serde(with = "hex")]
    hex: Option<Int<130>>,
    #[serde(with = "hex")]
    zero: Saturating<UInt<8>>,
    #[serde(with = "be_bytes")]
    bytes: Int<20>,
    #[serde(default, with = "be_bytes")]
    none: Option<UInt<8>>,
}

const RECORD: Record = Record {
    primitive: int!(100; -5),
    text: Wrapping(int!(12; -300)),
    hex: Some(int!(130; -0x1AB)),
    zero: Saturating(uint!(8; 0)),
    bytes: int!(20; -2),
    none: None,
};

#[test]
fn json_forms() {
    let json = r#"{"primitive":-5,"text":"-300","hex":"-0x1ab","zero":"0x0","bytes":[255,255,254],"none":null}"#;
    assert_eq!(serde_json::to_string(&RECORD).unwrap(), json);
    for json in [json, &json.replace(r#","none":null"#, "")] {
        assert_eq!(serde_json::from_str::<Record>(json).unwrap(), RECORD);
    }
}

#[test]
fn postcard_forms() {
    let bytes = b"\x09\x04-300\x01\x06-0x1ab\x030x0\x03\xFF\xFF\xFE\x00";
    assert_eq!(postcard::to_allocvec(&RECORD).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Record>(bytes).unwrap(), RECORD);
}

#[test]
fn hex_demands_its_prefix_and_is_never_a_bit_pattern() {
    let read = |text: &str| hex::deserialize::<Int<8>, _>(json!(text));
    for (text, value) in [("0x7f", 127), ("0x7F", 127), ("-0x80", -128), ("0x00015", 21)] {
        assert_eq!(read(text).unwrap(), value);
    }
    let bad =
        ["", "15", "0x", "-0x", "0X15", "0b1", "+0x1", "0x+1", "0x-1", "0x1_0", "0xg", " 0x1"];
    for text in bad {
        assert!(read(text).is_err(), "{text}");
    }
    for text in ["0x80", "0xff", "0x100", "-0x81"] {
        assert!(read(text).unwrap_err().to_string().contains("out of range for Int<8>"), "{text}");
    }
    assert!(hex::deserialize::<Int<8>, _>(json!(21)).is_err());
}

#[test]
fn text_and_primitive_check_the_range() {
    let errors = [
        text::deserialize::<Int<12>, _>(json!("2048")),
        text::deserialize(json!("0xFFF")),
        primitive::deserialize(json!(2048)),
        primitive::deserialize(json!(-2049)),
    ];
    for error in errors {
        assert!(error.unwrap_err().to_string().contains("out of range for Int<12>"));
    }
}

#[test]
fn be_bytes_demands_its_length_and_range() {
    let read = |json| {
        be_bytes::deserialize::<UInt<12>, _>(&mut serde_json::Deserializer::from_str(json))
            .map_err(|error| error.to_string())
    };
    assert_eq!(read("[15,254]").unwrap(), 0xFFE);
    for (json, cause) in [
        ("[1]", "invalid length 1"),
        ("[0,0,1]", "invalid length 3"),
        ("[16,0]", "out of range"),
        ("[0,256]", "expected u8"),
        (r#""\n1""#, "invalid type: string"),
    ] {
        assert!(read(json).unwrap_err().contains(cause), "{json}");
    }
    for bytes in [&[1, 5][..], &[3, 0, 0, 5], &[2, 16, 0]] {
        let mut deserializer = postcard::Deserializer::from_bytes(bytes);
        assert!(be_bytes::deserialize::<UInt<12>, _>(&mut deserializer).is_err());
    }
}

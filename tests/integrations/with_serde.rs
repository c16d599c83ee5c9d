//! The fixed texts and bytes here pin stored formats. They must never change.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use widint::{Int, Integer, Sign, UInt, Width, Wrapping, int, uint};

use crate::common::{Type, make};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    byte: UInt<8>,
    tiny: Int<4>,
    sample: Int<12>,
    word: UInt<64>,
    past_a_word: UInt<65>,
    wide: Int<130>,
    phase: Wrapping<UInt<17>>,
    table: BTreeMap<Int<4>, bool>,
    balances: BTreeMap<UInt<72>, bool>,
}

fn record() -> Record {
    Record {
        byte: uint!(8; 200),
        tiny: int!(4; -8),
        sample: int!(12; -300),
        word: uint!(64; 300),
        past_a_word: UInt::MAX,
        wide: int!(130; -2),
        phase: Wrapping(uint!(17; 5)),
        table: [(int!(4; -1), true)].into(),
        balances: [(uint!(72; 258), false)].into(),
    }
}

#[test]
fn json_form() {
    let text = r#"{"byte":200,"tiny":-8,"sample":-300,"word":300,"past_a_word":"36893488147419103231","wide":"-2","phase":5,"table":{"-1":true},"balances":{"258":false}}"#;
    assert_eq!(serde_json::to_string(&record()).unwrap(), text);
    assert_eq!(serde_json::from_str::<Record>(text).unwrap(), record());
    assert_eq!(
        serde_json::from_value::<Record>(serde_json::to_value(record()).unwrap()).unwrap(),
        record()
    );
}

#[test]
fn toml_form() {
    let text = "byte = 200\ntiny = -8\nsample = -300\nword = 300\npast_a_word = \"36893488147419103231\"\n\
                wide = \"-2\"\nphase = 5\n\n[table]\n-1 = true\n\n[balances]\n258 = false\n";
    assert_eq!(toml::to_string(&record()).unwrap(), text);
    assert_eq!(toml::from_str::<Record>(text).unwrap(), record());
    let error = toml::from_str::<Record>(&text.replace("-8", "8")).unwrap_err();
    assert!(error.to_string().contains("8 is out of range for Int<4> (-8..=7)"));
}

#[test]
fn postcard_form() {
    let parts: [&[u8]; 7] = [
        &[200, 0xF8, 0xD7, 0x04, 0xAC, 0x02],
        &[9, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 1],
        &[17, 0xFE],
        &[0xFF; 16],
        &[5],
        &[1, 0xFF, 1],
        &[1, 9, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0],
    ];
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), parts.concat());
    assert_eq!(postcard::from_bytes::<Record>(&parts.concat()).unwrap(), record());
    assert!(postcard::from_bytes::<UInt<4>>(&[200]).is_err());
    assert!(postcard::from_bytes::<UInt<65>>(&[9, 0, 0, 0, 0, 0, 0, 0, 0, 2]).is_err());
    assert_eq!(postcard::from_bytes::<Int<200>>(&[1, 0xFE]).unwrap(), -2);
}

fn round_trip<S: Sign, W: Width>() {
    let (ty, json) = (Type::of::<S, W>(), serde_json::from_str::<Integer<S, W>>);
    for x in ty.values(3) {
        let a = make::<S, W>(&x);
        assert_eq!(
            serde_json::from_str::<Integer<S, W>>(&serde_json::to_string(&a).unwrap()).unwrap(),
            a
        );
        assert_eq!(serde_json::from_str::<Integer<S, W>>(&format!("\"{x}\"")).unwrap(), a);
        assert_eq!(
            postcard::from_bytes::<Integer<S, W>>(&postcard::to_allocvec(&a).unwrap()).unwrap(),
            a
        );
    }
    let outside: [num_bigint::BigInt; 2] = [ty.min() - 1, ty.max() + 1];
    let texts: Vec<_> = outside.iter().flat_map(|x| [format!("{x}"), format!("\"{x}\"")]).collect();
    for text in texts.iter().map(|text| &**text).chain(["0.5", "1e0", "null", "[1]", "\"\""]) {
        assert!(serde_json::from_str::<Integer<S, W>>(text).is_err(), "{ty:?} {text}");
    }
    assert_eq!(json("0").unwrap(), 0);
}

#[test]
fn every_width_round_trips_and_checks_its_range() {
    for_types!(round_trip: 1 4 8 9 32 33 63 64 65 128 129 2049);
    let error = serde_json::from_str::<UInt<200>>("100000000000000000000001").unwrap_err();
    assert!(error.to_string().contains("in quotes"));
    assert_eq!(serde_json::from_str::<Int<8>>(r#""-0x80""#).unwrap(), -128);
    assert!(serde_json::from_str::<Int<8>>(r#""0xFF""#).is_err());
}

#[test]
fn a_map_is_a_number_only_under_a_format_s_own_key() {
    let read = serde_json::from_str::<UInt<12>>;
    assert_eq!(read(r#"{"$text":"300"}"#).unwrap(), 300);
    for json in ["{}", r#"{"v":"300"}"#, r#"{"$text":"300","v":1}"#, r#"{"v":1,"$text":"300"}"#] {
        assert!(read(json).unwrap_err().to_string().contains("invalid type: map"), "{json}");
    }
    assert!(read(r#"{"$text":{"$text":"300"}}"#).is_err() && read(r#"{"$text":"4096"}"#).is_err());
}

#[test]
fn guessed_bytes_are_a_number_only_if_they_could_have_been_written() {
    use serde::de::value::{BytesDeserializer, Error};

    let read = |bytes| UInt::<128>::deserialize(BytesDeserializer::<Error>::new(bytes));
    let five = [5, 0, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(read(&five).unwrap(), 5);
    assert!((0..9).all(|len| read(&five[..len]).is_err()));
}

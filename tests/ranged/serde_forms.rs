//! The serde forms, which are those of the `T`. The pinned ones are stored data.

use serde::{Deserialize, Serialize};
use widint::{Decimal, Integer, Ranged, Sign, UInt, Width, ranged, serde_forms};

use crate::cases::{checked, refused_with_range, values};
use crate::common::{Type, big, i, make};

type Month = ranged!(1..=12);
type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;

#[test]
fn the_default_form_is_that_of_the_integer() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let value = |ranged: Ranged<Integer<S, W>, MIN, MAX>| big(ranged.value());
        for x in values(i(210), MIN, MAX) {
            let read = serde_json::from_str(&format!("\"{x}\""));
            assert_eq!(refused_with_range(read, MIN, MAX).map(value), checked(&x, MIN, MAX));
        }
        for x in values(Type::of::<S, W>(), MIN, MAX) {
            let plain = make::<S, W>(&x);
            let (json, bytes) =
                (serde_json::to_string(&plain).unwrap(), postcard::to_allocvec(&plain).unwrap());
            let read = refused_with_range(serde_json::from_str(&json), MIN, MAX);
            assert_eq!(read.map(value), checked(&x, MIN, MAX));
            assert_eq!(postcard::from_bytes(&bytes).ok(), read);
            assert!(read.is_none_or(|read| serde_json::to_string(&read).unwrap() == json));
            assert!(read.is_none_or(|read| postcard::to_allocvec(&read).unwrap() == bytes));
        }
    }
    for_ranges!(check);
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    narrow: Month,
    wide: ranged!(0..=1 << 64),
    fixed: Percent,
    #[serde(with = "serde_forms::primitive")]
    primitive: Month,
    #[serde(with = "serde_forms::text")]
    text: Option<Month>,
    #[serde(with = "serde_forms::text")]
    fixed_text: Percent,
    #[serde(with = "serde_forms::hex")]
    hex: Month,
    #[serde(with = "serde_forms::be_bytes")]
    bytes: Month,
}

const JSON: &str = r#"{"narrow":12,"wide":"5","fixed":"99.50","primitive":12,"text":"12","fixed_text":"0.00","hex":"0xc","bytes":[12]}"#;

#[test]
fn stored_records_keep_opening() {
    const POSTCARD: &[u8] =
        b"\x0c\x09\x05\0\0\0\0\0\0\0\0\x0599.50\x0c\x01\x0212\x040.00\x030xc\x01\x0c";
    let m = Month::MAX;
    let (wide, fixed, fixed_text) = (ranged!(_; 5), ranged!(_; 99.5), Percent::MIN);
    let record = Record {
        narrow: m,
        wide,
        fixed,
        primitive: m,
        text: Some(m),
        fixed_text,
        hex: m,
        bytes: m,
    };
    assert_eq!(serde_json::to_string(&record).unwrap(), JSON);
    assert_eq!(serde_json::from_str::<Record>(JSON).unwrap(), record);
    assert_eq!(postcard::to_allocvec(&record).unwrap(), POSTCARD);
    assert_eq!(postcard::from_bytes::<Record>(POSTCARD).unwrap(), record);
}

#[test]
fn each_form_gives_the_range_when_it_refuses() {
    let cases = [
        ("narrow", "[0, 13, 200, -1, 1.5, null]", "(1..=12)"),
        ("primitive", "[0, 13, 200]", "(1..=12)"),
        ("text", r#"["0", "13", "200", 5]"#, "(1..=12)"),
        ("hex", r#"["0x0", "0xd", "0xff", "5"]"#, "(1..=12)"),
        ("bytes", "[[0], [13], [200], [0, 5]]", "(1..=12)"),
        ("fixed", r#"["100.01", "700", "-1", 5]"#, "(0..=100)"),
        ("fixed_text", r#"["100.01"]"#, "(0..=100)"),
    ];
    for (field, values, range) in cases {
        for value in serde_json::from_str::<Vec<serde_json::Value>>(values).unwrap() {
            let mut record: serde_json::Value = serde_json::from_str(JSON).unwrap();
            record[field] = value;
            let error = serde_json::from_value::<Record>(record).unwrap_err().to_string();
            assert!(error.contains(range), "{field}: {error}");
        }
    }
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Shares {
    #[serde(with = "serde_forms::raw")]
    raw: Percent,
    #[serde(with = "serde_forms::raw_hex")]
    raw_hex: Percent,
    #[serde(with = "serde_forms::number")]
    number: [Percent; 1],
}

#[test]
fn the_forms_of_fixed_point_keep_to_the_range() {
    const JSON: &str = r#"{"raw":"10000","raw_hex":"0x2710","number":[99.5]}"#;
    let shares = Shares { raw: Percent::MAX, raw_hex: Percent::MAX, number: ranged!(_; [99.5]) };
    assert_eq!(serde_json::to_string(&shares).unwrap(), JSON);
    assert_eq!(serde_json::from_str::<Shares>(JSON).unwrap(), shares);
    let changes = [
        ("10000", "10001"),
        ("10000", "70000"),
        ("2710", "2711"),
        ("99.5", "100.01"),
        ("99.5", "700"),
    ];
    for (valid, beyond) in changes {
        let error = serde_json::from_str::<Shares>(&JSON.replace(valid, beyond)).unwrap_err();
        assert!(error.to_string().contains("(0..=100)"), "{error}");
    }
}

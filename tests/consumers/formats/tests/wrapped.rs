//! Crates that stand between a format and the value, and convert its data or hide its name.

use std::fmt::Debug;

use consumer_formats::formats::*;
use consumer_formats::wrapped::*;
use consumer_formats::{Flattened, Row, Untagged};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use widint::serde_forms::{be_bytes, hex, primitive, text};
use widint::{Decimal, Fixed, Int, UInt, uint};

type Cents = Decimal<Int<128>, 2>;
type Wei = Decimal<Int<128>, 18>;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsText(#[serde(with = "text")] UInt<256>);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsHex(#[serde(with = "hex")] UInt<256>);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsU64(#[serde(with = "primitive")] UInt<64>);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsBytes(#[serde(with = "be_bytes")] UInt<32>);

/// The field `v` of a row, or the words of the error.
fn field<F: Format, T: DeserializeOwned>(data: impl AsRef<[u8]>) -> std::result::Result<T, String> {
    F::read::<Row<T>>(data.as_ref()).map(|row| row.v).map_err(|error| error.to_string())
}

fn setting<T: DeserializeOwned>(value: &str) -> std::result::Result<T, String> {
    field::<ConfigToml, T>(format!("v = {value}"))
}

/// Whether the data is an error as a field, under `flatten` and in an untagged enum.
fn is_refused<F: Format, T: DeserializeOwned>(data: impl AsRef<[u8]>) -> bool {
    let data = data.as_ref();
    F::read::<Row<T>>(data).is_err()
        && F::read::<Flattened<T>>(data).is_err()
        && F::read::<Untagged<T>>(data).is_err()
}

fn comes_back<F: Format, T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let back = F::read::<T>(&F::write(&value).unwrap());
    assert_eq!(back.map_err(|error| error.to_string()), Ok(value), "{}", F::NAME);
}

#[test]
fn a_float_that_may_have_been_another_value_is_refused() {
    fn check<F: Format>(row: fn(&str) -> String) {
        for number in ["123456789012345678.91", "-90071992547409.93", "1e300"] {
            assert!(is_refused::<F, Cents>(row(number)), "{number} in {}", F::NAME);
        }
        assert!(is_refused::<F, Wei>(row("0.123456789012345678")));
        assert!(is_refused::<F, Fixed<Int<128>, 4>>(row("9007199254740992.5")));
        for number in ["9007199254740993.0", "2.5", "-1.0"] {
            assert!(is_refused::<F, UInt<256>>(row(number)), "{number} in {}", F::NAME);
            assert!(is_refused::<F, AsText>(row(number)), "{number} in {}", F::NAME);
            assert!(is_refused::<F, AsU64>(row(number)), "{number} in {}", F::NAME);
        }
        assert!(is_refused::<F, AsBytes>(row("[0, 0, 0, 1.5]")));
        assert!(is_refused::<F, AsHex>(row("21")));
    }
    let (toml, json) = (|v: &str| format!("v = {v}"), |v: &str| format!(r#"{{"v":{v}}}"#));
    check::<ConfigToml>(toml);
    check::<Tracked<ConfigToml>>(toml);
    check::<Watched<ConfigToml>>(toml);
    check::<ConfigJson>(json);
    check::<Figment>(json);
    assert!(is_refused::<ConfigJson, AsText>(json("123456789012345678901234")));
    assert!(setting::<Cents>("123456789012345678.91").unwrap_err().contains("Put it in quotes"));
}

#[test]
fn config_reads_strings_integers_and_short_floats() {
    let cases = [
        ("'123456789012345678.91'", "123456789012345678.91"),
        ("9007199254740993", "9007199254740993.00"),
        ("-5", "-5.00"),
        ("19.99", "19.99"),
        ("-9999999999999.99", "-9999999999999.99"),
        ("1e3", "1000.00"),
        ("-1e13", "-10000000000000.00"),
        ("7e23", "700000000000000000000000.00"),
        ("12345678901234.56", "12345678901234.56"),
    ];
    for (written, value) in cases {
        assert_eq!(setting::<Cents>(written).unwrap().to_string(), value);
    }
    assert_eq!(setting::<Fixed<Int<16>, 15>>("0.375").unwrap().raw(), 3 << 12);
    for written in ["19.999", "nan", "inf", "1e-300"] {
        assert!(setting::<Cents>(written).is_err(), "{written}");
    }
    for written in ["300", "'300'", "0x12C", "300.0"] {
        assert_eq!(setting::<AsText>(written).unwrap().0, 300);
        assert_eq!(setting::<AsU64>(written).unwrap().0, 300);
    }
    assert_eq!(setting::<Wei>("19.99").unwrap().to_string(), "19.990000000000000000");
    assert_eq!(setting::<AsText>("1e70").unwrap().0.to_string(), format!("1{:070}", 0));
    assert_eq!(setting::<AsU64>("9007199254740991.0").unwrap().0, 9_007_199_254_740_991u64);
    for (written, value) in [("true", 1), ("'Yes'", 1), ("'on'", 1), ("false", 0), ("'OFF'", 0)] {
        assert_eq!(setting::<AsU64>(written).unwrap().0, value);
        assert!(setting::<AsText>(written).is_err() && setting::<Cents>(written).is_err());
    }
    assert_eq!(setting::<UInt<12>>("300").unwrap(), 300);
    assert!(setting::<UInt<8>>("300").is_err() && setting::<AsU64>("-1").is_err());
}

#[test]
fn a_json_string_is_not_bytes() {
    for data in [r#"{"v":"1234"}"#, r#"{"v":"12\u00334"}"#, r#"{"v":"word"}"#, r#"{"v":"0xé"}"#] {
        assert!(is_refused::<Json, AsBytes>(data));
        assert!(is_refused::<Erased<Json>, AsBytes>(data));
        assert!(is_refused::<Erased<JsonValue>, AsBytes>(data));
        assert!(is_refused::<Tracked<Json>, AsBytes>(data));
        assert!(is_refused::<Watched<Json>, AsBytes>(data));
        assert!(is_refused::<Erased<Tracked<Json>>, AsBytes>(data));
        assert!(is_refused::<Tracked<Erased<Json>>, AsBytes>(data));
        assert!(is_refused::<ConfigJson, AsBytes>(data));
        assert!(is_refused::<Figment, AsBytes>(data));
    }
    for data in [r#""1234""#, r#""0x1F""#, r#""word""#, r#""a\tb\n""#] {
        let error =
            serde_json::from_reader::<_, ErasedValue<AsBytes>>(data.as_bytes()).unwrap_err();
        assert!(
            error.to_string().starts_with("invalid type: string, expected a value of UInt<32>")
        );
        assert!(serde_json::from_str::<ErasedValue<ErasedValue<AsBytes>>>(data).is_err());
    }
}

#[test]
fn a_latin_1_cell_is_no_number() {
    let row = |cell: &[u8]| [b"v\n", cell].concat();
    for cell in [&b"5\xB0"[..], b"1\xA0234\xA0567", b"-123\xA0456\xA0789\xA0012", b"\xA31234567.50"]
    {
        assert!(is_refused::<Erased<CsvBytes>, UInt<64>>(row(cell)));
        assert!(is_refused::<Erased<CsvBytes>, AsText>(row(cell)));
        assert!(is_refused::<Tracked<CsvBytes>, UInt<128>>(row(cell)));
        assert!(is_refused::<Watched<CsvBytes>, UInt<128>>(row(cell)));
    }
    let short = row(b"1\xA0234");
    assert!(field::<Erased<CsvBytes>, UInt<128>>(&short).unwrap_err().contains("not UTF-8"));
}

#[test]
fn stored_data_opens_through_each_wrapper() {
    fn plain<F: Format>() {
        comes_back::<F, _>(Row { v: uint!(12; 300) });
        comes_back::<F, _>(Row { v: UInt::<128>::MAX });
        comes_back::<F, _>(Row { v: Wei::MAX });
        comes_back::<F, _>(Row { v: AsText(UInt::MAX) });
        comes_back::<F, _>(Row { v: AsHex(UInt::MAX) });
        comes_back::<F, _>(Row { v: AsU64(uint!(64; 300)) });
    }
    fn with_bytes<F: Format>() {
        plain::<F>();
        for value in uint!(32; [0, 0x776F_7264, 0xFFFF_FFFF]) {
            comes_back::<F, _>(Row { v: AsBytes(value) });
        }
    }
    plain::<Erased<Csv>>();
    plain::<Erased<RmpReadable>>();
    plain::<Erased<Yaml>>();
    with_bytes::<Erased<Json>>();
    with_bytes::<Erased<Toml>>();
    with_bytes::<Erased<Postcard>>();
    with_bytes::<Erased<Rmp>>();
    with_bytes::<Erased<CsvBytes>>();
    with_bytes::<Erased<Cbor>>();
    with_bytes::<Erased<Saphyr>>();
    with_bytes::<Tracked<Json>>();
    with_bytes::<Tracked<Postcard>>();
    with_bytes::<Watched<Json>>();
    with_bytes::<Watched<Postcard>>();
    with_bytes::<ConfigToml>();
    with_bytes::<ConfigJson>();
    with_bytes::<Figment>();
}

/// The manual lists these. Each goes when a way is found to tell it from good data.
#[test]
fn the_cases_that_cannot_be_told_apart() {
    assert_eq!(setting::<Cents>("19.990000000000000001").unwrap().to_string(), "19.99");
    let rounded = field::<Erased<ConfigToml>, Cents>("v = 123456789012345678.91");
    assert_eq!(rounded.unwrap().to_string(), "123456789012345680.00");

    let cell = b"v\n1\xA0234\xA0567";
    assert!(field::<Erased<CsvBytes>, UInt<128>>(cell).is_ok());
    assert!(field::<Erased<CsvBytes>, AsText>(cell).is_err());

    assert_eq!(field::<Erased<Json>, AsBytes>(r#"{"v":"\u0000abc"}"#).unwrap().0, 0x61_6263);
}

//! Data that people and other programs wrote, and the odd ways in which formats hand it over.

use consumer_formats::formats::*;
use consumer_formats::{Attribute, Flattened, Row};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use widint::serde_forms::{be_bytes, primitive, text};
use widint::{Decimal, Int, UInt, int, uint};

const TWO_TO_128: &str = "340282366920938463463374607431768211456";

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsText(#[serde(with = "text")] UInt<256>);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsU128(#[serde(with = "primitive")] UInt<128>);

/// The field `v` of a row, or the words of the error.
fn field<F: Format, T: DeserializeOwned>(data: impl AsRef<[u8]>) -> std::result::Result<T, String> {
    F::read::<Row<T>>(data.as_ref()).map(|row| row.v).map_err(|error| error.to_string())
}

#[test]
fn a_csv_cell_that_is_not_utf_8_is_no_number() {
    for cell in [&b"5\xB0"[..], b"1\xA0234\xA0567", b"1\xA0234\xA0567\xA0890"] {
        let data = [b"v\n", cell].concat();
        assert!(field::<CsvBytes, UInt<16>>(&data).unwrap_err().contains("not UTF-8"));
        assert!(field::<CsvBytes, UInt<256>>(&data).unwrap_err().contains("not UTF-8"));
        assert!(field::<CsvBytes, AsText>(&data).is_err());
        assert!(CsvBytes::read::<Flattened<UInt<256>>>(&data).is_err());
    }
}

#[test]
fn a_number_that_a_format_rounds_is_refused_and_text_reads_it() {
    let (csv, yaml) = (format!("v\n{TWO_TO_128}"), format!("v: {TWO_TO_128}"));
    assert!(field::<Csv, UInt<256>>(&csv).unwrap_err().contains("widint::serde_forms::text"));
    assert!(field::<Yaml, UInt<256>>(&yaml).unwrap_err().contains("in quotes"));
    assert!(field::<Saphyr, UInt<256>>(&yaml).is_err());
    for read in [field::<Csv, AsText>(&csv), field::<Yaml, _>(&yaml), field::<Saphyr, _>(&yaml)] {
        assert_eq!(read.unwrap().0.to_string(), TWO_TO_128);
    }
}

#[test]
fn csv_s_guesses_are_checked() {
    for (cell, value) in [("300", 300), ("+300", 300), ("007", 7), ("0x1F", 31), ("-2048", -2048)] {
        let data = format!("v\n{cell}");
        assert_eq!(field::<Csv, Int<12>>(&data).unwrap(), value);
        assert_eq!(Csv::read::<Flattened<Int<12>>>(data.as_bytes()).unwrap().row.v, value);
    }
    for cell in ["1e3", "3.0", "true", "NaN", "inf", "2048", "0xFFF", "\"\"", "\"1,000\""] {
        assert!(field::<Csv, Int<12>>(format!("v\n{cell}")).is_err(), "{cell}");
    }
}

#[test]
fn xml_wraps_an_element_s_text_in_a_map() {
    for v in ["300", "\n  300\n", "<![CDATA[300]]>", "3<!-- -->00", "&#51;00"] {
        let xml = format!("<r><v>{v}</v></r>");
        assert_eq!(field::<Xml, UInt<12>>(&xml).unwrap(), 300);
        assert_eq!(field::<Xml, AsText>(&xml).unwrap().0, 300);
    }
    assert_eq!(Xml::read::<UInt<12>>(b"<v>300</v>").unwrap(), 300);
    assert_eq!(field::<Xml, Vec<UInt<12>>>("<r><v>1</v><v>2</v></r>").unwrap(), [1, 2]);
    assert_eq!(Xml::read::<Attribute<Vec<UInt<12>>>>(br#"<r v="1 2"/>"#).unwrap().v, [1, 2]);
    assert_eq!(Xml::read::<Attribute<UInt<12>>>(br#"<r v=" 300 "/>"#).unwrap().v, 300);
    for v in ["<v/>", "<v>4096</v>", "<v>3 0</v>", "<v><w>3</w></v>", "<v>3<w/></v>"] {
        assert!(field::<Xml, UInt<12>>(format!("<r>{v}</r>")).is_err(), "{v}");
    }
    // quick-xml writes `None` as an empty element, which it cannot read as a primitive either.
    let none = Xml::write(&Row { v: None::<UInt<12>> }).unwrap();
    assert!(field::<Xml, Option<u16>>(&none).is_err());
    assert_eq!(field::<Xml, Option<UInt<12>>>("<r/>").unwrap(), None);
    assert_eq!(field::<Xml, Option<UInt<12>>>("<r><v>3</v></r>").unwrap().unwrap(), 3);
    let with_unit = r#"<r><v unit="mV">300</v></r>"#;
    assert!(field::<Xml, UInt<12>>(with_unit).unwrap_err().contains("invalid type: map"));
    assert_eq!(field::<Xml, AsU128>(with_unit).unwrap().0, 300);
}

#[test]
fn toml_and_yaml_have_their_own_spellings() {
    assert_eq!(field::<Toml, UInt<12>>("v = 0xF_F").unwrap(), 255);
    assert_eq!(field::<Toml, UInt<128>>(format!("v = {}", u128::MAX)).unwrap(), u128::MAX);
    assert!(field::<Toml, UInt<64>>("v = 1979-05-27").unwrap_err().contains("invalid type: map"));
    for (yaml, value) in [("0o17", 15), ("-0x10", -16), ("1_000", 1000), ("!!int '5'", 5)] {
        assert_eq!(field::<Yaml, Int<12>>(format!("v: {yaml}")).unwrap(), value);
        assert_eq!(field::<Saphyr, Int<12>>(format!("v: {yaml}")).unwrap(), value);
    }
}

#[test]
fn cbor_is_read_at_any_length() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Long(
        UInt<33792>,
        #[serde(with = "be_bytes")] UInt<33792>,
        #[serde(with = "text")] UInt<33792>,
    );
    let long = Long(UInt::MAX, UInt::MAX, UInt::MAX);
    assert_eq!(Cbor::read::<Long>(&Cbor::write(&long).unwrap()).unwrap(), long);

    let data = Cbor::write(&UInt::<256>::MAX).unwrap();
    let read = ciborium::de::from_reader_with_buffer::<UInt<256>, _>(&data[..], &mut [0; 16]);
    assert_eq!(read.unwrap(), UInt::<256>::MAX);

    let chunked = b"\x5F\x41\x05\x48\0\0\0\0\0\0\0\0\xFF";
    assert_eq!(Cbor::read::<UInt<65>>(chunked).unwrap(), 5);
}

#[test]
fn primitive_is_exactly_the_primitive() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Fields {
        #[serde(with = "primitive")]
        narrow: Int<12>,
        #[serde(with = "primitive")]
        small: UInt<128>,
        #[serde(with = "primitive")]
        large: Int<100>,
    }

    #[derive(Serialize)]
    struct Primitives {
        narrow: i16,
        small: u128,
        large: i128,
    }

    fn check<F: Format>() {
        let ours = Fields { narrow: int!(12; -300), small: uint!(128; 5), large: Int::MIN };
        let data = F::write(&Primitives { narrow: -300, small: 5, large: -1 << 99 }).unwrap();
        assert_eq!(F::write(&ours).unwrap(), data, "{}", F::NAME);
        assert_eq!(F::read::<Fields>(&data).unwrap(), ours, "{}", F::NAME);
        let data = F::write(&Primitives { narrow: 0, small: 0, large: 1 << 99 }).unwrap();
        assert!(F::read::<Fields>(&data).is_err(), "{}", F::NAME);
    }

    let checks = [
        check::<Json>,
        check::<Toml>,
        check::<Yaml>,
        check::<Csv>,
        check::<Xml>,
        check::<Postcard>,
        check::<Bincode1>,
        check::<Bincode>,
        check::<BincodeFixed>,
        check::<Rmp>,
        check::<Cbor>,
    ];
    checks.iter().for_each(|check| check());
    assert_eq!(Cbor::read::<AsU128>(b"\xC2\x49\x01\0\0\0\0\0\0\0\0").unwrap().0, 1u128 << 64);
}

#[test]
fn serde_json_core_needs_an_adapter() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Sample(#[serde(with = "primitive")] UInt<12>);

    assert_eq!(field::<JsonCore, Sample>(r#"{"v":300}"#).unwrap().0, 300);
    assert!(field::<JsonCore, Sample>(r#"{"v":4096}"#).is_err());
}

#[test]
fn a_bare_fixed_point_number_is_read_only_where_its_text_is_kept() {
    type Price = Decimal<UInt<128>, 18>;
    const LONG: &str = "19.990000000000000001";

    let reads = [
        field::<Csv, Price>(format!("v\n{LONG}")),
        field::<Yaml, Price>(format!("v: {LONG}")),
        field::<Saphyr, Price>(format!("v: {LONG}")),
        field::<Xml, Price>(format!("<r><v> {LONG} </v></r>")),
    ];
    for read in reads {
        assert_eq!(read.unwrap().to_string(), LONG);
    }
    let refusals = [
        Json::read::<Row<Price>>(br#"{"v":19.99}"#).err(),
        Json::read::<Flattened<Price>>(br#"{"v":1999}"#).err(),
        Toml::read::<Row<Price>>(b"v = 19.99").err(),
        Yaml::read::<Flattened<Price>>(b"v: 19.99").err(),
        Csv::read::<Flattened<Price>>(b"v\n19.99").err(),
        Rmp::read::<Price>(&Rmp::write(&1999).unwrap()).err(),
    ];
    for error in refusals {
        assert!(error.unwrap().to_string().contains("deserialize_with"));
    }
    assert!(Cbor::read::<Price>(&Cbor::write(&1999).unwrap()).is_err());
    assert!(Rmp::read::<Price>(&Rmp::write(&uint!(128; 0x35)).unwrap()).is_err());
}

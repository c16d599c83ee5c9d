//! The adapters for fixed point, and lists, through every format.

use std::fmt::Debug;

use consumer_formats::formats::*;
use consumer_formats::wrapped::*;
use consumer_formats::{Flattened, Row, Untagged};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use widint::serde_forms::{number, raw, raw_hex};
use widint::{Decimal, Int, fixed};

type Wad = Decimal<Int<256>, 18>;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Units {
    #[serde(with = "raw")]
    decimal: Wad,
    #[serde(with = "raw_hex")]
    hex: Wad,
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct Bare(#[serde(with = "number")] Wad);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Lists {
    #[serde(with = "raw")]
    array: [Wad; 2],
    #[serde(with = "number")]
    vector: Vec<Wad>,
}

const SHORT: [Wad; 8] =
    fixed!(_; [0, 5, -19.99, 1e-18, 0.123456789012345, -999999999999999, 9007199254740993, 1.5e23]);

fn comes_back<F: Format, T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let back = F::read::<T>(&F::write(&value).expect(F::NAME));
    assert_eq!(back.map_err(|error| error.to_string()), Ok(value), "{}", F::NAME);
}

macro_rules! for_formats {
    ($check:ident: $($Format:ty),*) => { $($check::<$Format>();)* };
}

#[test]
fn base_units_work_in_every_format() {
    fn check<F: Format>() {
        for value in [Wad::MIN, Wad::ZERO, Wad::DELTA, Wad::MAX] {
            comes_back::<F, _>(Units { decimal: value, hex: value });
        }
    }
    for_formats!(check: Json, JsonValue, JsonCore, Toml, Yaml, Saphyr, Csv, CsvBytes, Xml, Postcard);
    for_formats!(check: Bincode1, Bincode, Rmp, RmpReadable, Cbor, ConfigToml, Figment, Erased<Json>);
}

#[test]
fn a_short_number_works_in_every_format_with_deserialize_any() {
    fn check<F: Format>() {
        SHORT.into_iter().for_each(|value| comes_back::<F, _>(Row { v: Bare(value) }));
    }
    for_formats!(check: Json, JsonValue, Toml, Yaml, Saphyr, Csv, CsvBytes, Xml, RmpReadable);
    for_formats!(check: ConfigToml, ConfigJson, Figment, Erased<Json>, Erased<ConfigToml>);
}

#[test]
fn a_number_works_through_serde_s_buffer() {
    fn check<F: Format>() {
        for value in SHORT {
            comes_back::<F, _>(Flattened { row: Row { v: Bare(value) } });
            comes_back::<F, _>(Untagged::Row(Row { v: Bare(value) }));
        }
    }
    for_formats!(check: Json, Toml, Yaml, RmpBytes, Cbor);
}

#[test]
fn a_binary_format_has_the_default_form_and_every_digit() {
    fn check<F: Format>() {
        assert_eq!(F::write(&Bare(Wad::MAX)).unwrap(), F::write(&Wad::MAX).unwrap());
        comes_back::<F, _>(Bare(Wad::MAX));
    }
    for_formats!(check: Postcard, Bincode1, Bincode, Rmp, Cbor, CborValue);
}

#[test]
fn a_long_bare_number_is_never_rounded() {
    const LONG: &str = "123456789012345678.91";
    fn check<F: Format>(data: String) {
        assert!(F::write(&Row { v: Bare(LONG.parse().unwrap()) }).is_err(), "{}", F::NAME);
        assert!(F::read::<Row<Bare>>(data.as_bytes()).is_err(), "{}", F::NAME);
    }
    check::<Json>(format!(r#"{{"v":{LONG}}}"#));
    check::<Toml>(format!("v = {LONG}"));
    check::<Erased<ConfigToml>>(format!("v = {LONG}"));
    check::<Yaml>(format!("v: {LONG}"));
    check::<Csv>(format!("v\n{LONG}"));
}

#[test]
fn lists_work_in_each_format_that_has_them() {
    fn check<F: Format>() {
        comes_back::<F, _>(Lists { array: [Wad::MIN, Wad::MAX], vector: SHORT.to_vec() });
    }
    for_formats!(check: Json, Toml, Yaml, Saphyr, Xml, Postcard, Bincode, Rmp, Cbor, ConfigToml);
}

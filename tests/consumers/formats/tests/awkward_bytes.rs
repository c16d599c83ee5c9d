//! Stored bytes that look like text open behind erased-serde, wherever they open without it.

use std::fmt::Debug;

use consumer_formats::formats::*;
use consumer_formats::wrapped::*;
use consumer_formats::{Flattened, Row, Untagged};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use widint::UInt;
use widint::serde_forms::be_bytes;

const AWKWARD: [&[u8; 9]; 10] = [
    b"123456789",
    b"000000012",
    b"0x1234567",
    b"-1.25e+10",
    b"some text",
    b"a,\"b\"\n\t c",
    b"1\xA0234\xA0567",
    b"sp\xC3\xA9cial.",
    b"\0\0\0\0\0\0\0\0\0",
    b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF",
];

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(transparent)]
struct AsBytes(#[serde(with = "be_bytes")] UInt<72>);

/// Fields after the first show that the format has kept its place.
#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record<T> {
    first: T,
    second: T,
    last: u8,
}

/// MessagePack that lends its bytes, as serde_json does a string's.
struct LendingRmp;

impl Format for LendingRmp {
    const NAME: &str = "rmp-serde, human-readable, from a slice";

    fn write<T: Serialize>(value: &T) -> Result<Vec<u8>> {
        RmpReadable::write(value)
    }

    fn read<T: DeserializeOwned>(data: &[u8]) -> Result<T> {
        let mut reader = rmp_serde::Deserializer::from_read_ref(data).with_human_readable();
        Ok(T::deserialize(&mut reader)?)
    }
}

/// Reads a record with the wrapper around all of it, and around each field.
fn record_opens<F: Format, T>(make: impl Fn() -> T)
where
    T: Serialize + DeserializeOwned + PartialEq + Debug,
{
    let record = Record { first: make(), second: make(), last: 7 };
    let data = F::write(&record).unwrap();
    assert_eq!(Erased::<F>::read::<Record<T>>(&data).expect(F::NAME), record);
    let back = F::read::<Record<ErasedValue<T>>>(&data).expect(F::NAME);
    assert_eq!(Record { first: back.first.0, second: back.second.0, last: back.last }, record);
}

/// Reads `written` as `read` through serde's buffer, with the wrapper outside it and inside.
fn buffered_opens<F: Format, T>(written: impl Serialize, read: T)
where
    T: DeserializeOwned + PartialEq + Debug,
{
    let data = F::write(&Flattened { row: Row { v: written } }).unwrap();
    assert_eq!(Erased::<F>::read::<Flattened<T>>(&data).expect(F::NAME).row.v, read);
    assert_eq!(F::read::<Flattened<ErasedValue<T>>>(&data).expect(F::NAME).row.v.0, read);
    let Untagged::Row(outside) = Erased::<F>::read::<Untagged<T>>(&data).expect(F::NAME);
    let Untagged::Row(inside) = F::read::<Untagged<ErasedValue<T>>>(&data).expect(F::NAME);
    assert_eq!((&outside.v, &inside.v.0), (&read, &read));
}

macro_rules! for_formats {
    ($check:ident: $($Format:ty),*) => {
        for bytes in AWKWARD {
            $($check::<$Format>(*bytes);)*
        }
    };
}

#[test]
fn be_bytes_open_in_each_format_that_has_them() {
    fn check<F: Format>(bytes: [u8; 9]) {
        record_opens::<F, _>(|| AsBytes(UInt::from_be_slice(&bytes).unwrap()));
    }
    for_formats!(check: Json, JsonValue, Toml, Saphyr, CsvBytes, ConfigToml, ConfigJson, Figment);
    for_formats!(check: Postcard, Bincode1, Bincode, BincodeFixed, Cbor, CborValue);
    for_formats!(check: Rmp, RmpBytes, RmpReadable, LendingRmp);
    // A `StringRecord` holds only UTF-8.
    AWKWARD.iter().filter(|bytes| str::from_utf8(**bytes).is_ok()).for_each(|b| check::<Csv>(**b));
}

#[test]
fn the_default_form_opens_in_each_format() {
    fn check<F: Format>(bytes: [u8; 9]) {
        record_opens::<F, _>(|| UInt::<72>::from_le_slice(&bytes).unwrap());
    }
    for_formats!(check: Json, JsonValue, Toml, Yaml, Saphyr, Csv, CsvBytes, Xml, ConfigToml);
    for_formats!(check: Postcard, Bincode1, Bincode, BincodeFixed, Cbor, CborValue);
    for_formats!(check: Rmp, RmpBytes, RmpReadable, LendingRmp);
}

#[test]
fn buffered_bytes_open_at_their_own_width_and_a_greater_one() {
    fn check<F: Format>(bytes: [u8; 9]) {
        let value = UInt::<72>::from_le_slice(&bytes).unwrap();
        buffered_opens::<F, _>(value, value);
        buffered_opens::<F, UInt<128>>(value, value.widen());
        let value = UInt::from_be_slice(&bytes).unwrap();
        buffered_opens::<F, _>(AsBytes(value), AsBytes(value));
    }
    for_formats!(check: Json, Toml, Rmp, RmpBytes, RmpReadable, LendingRmp, Cbor, CborValue);
}

//! Each format, and each setting that changes how it hands over a number.

use std::error::Error;
use std::panic::{AssertUnwindSafe, catch_unwind};

use bincode::config::{BigEndian, Configuration, Fixint, standard};
use rmp_serde::config::BytesMode;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

const VARINT: Configuration = standard();
const FIXED: Configuration<BigEndian, Fixint> =
    standard().with_big_endian().with_fixed_int_encoding();

pub trait Format {
    const NAME: &str;
    fn write<T: Serialize>(value: &T) -> Result<Vec<u8>>;
    fn read<T: DeserializeOwned>(data: &[u8]) -> Result<T>;
}

macro_rules! formats {
    ($(($Format:ident, $name:literal, |$value:ident| $write:expr, |$data:ident| $read:expr $(,)?),)*) => {$(
        pub struct $Format;

        impl Format for $Format {
            const NAME: &str = $name;

            fn write<T: Serialize>($value: &T) -> Result<Vec<u8>> {
                Ok($write.into())
            }

            fn read<T: DeserializeOwned>($data: &[u8]) -> Result<T> {
                Ok($read)
            }
        }
    )*};
}

formats!(
    (Json, "serde_json", |value| serde_json::to_vec(value)?, |data| serde_json::from_slice(data)?),
    (
        JsonValue,
        "serde_json, through Value",
        |value| serde_json::to_value(value)?.to_string(),
        |data| serde_json::from_value(serde_json::from_slice(data)?)?
    ),
    (
        JsonCore,
        "serde-json-core",
        |value| {
            let mut buffer = [0; 512];
            // It has no 128-bit numbers, and panics when it is given one.
            let write = AssertUnwindSafe(|| serde_json_core::to_slice(value, &mut buffer));
            let len = catch_unwind(write).or(Err("a panic"))?.map_err(|e| e.to_string())?;
            buffer[..len].to_vec()
        },
        |data| serde_json_core::from_slice(data).map_err(|e| format!("{e:?}"))?.0
    ),
    (Toml, "toml", |value| toml::to_string(value)?, |data| toml::from_slice(data)?),
    (
        Yaml,
        "serde_yaml_ng",
        |value| serde_yaml_ng::to_string(value)?,
        |data| serde_yaml_ng::from_slice(data)?
    ),
    (
        Saphyr,
        "serde-saphyr",
        |value| serde_saphyr::to_string(value)?,
        |data| serde_saphyr::from_slice(data)?
    ),
    (
        Csv,
        "csv",
        |value| {
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer.serialize(value)?;
            writer.into_inner()?
        },
        |data| csv::Reader::from_reader(data).deserialize().next().ok_or("no row")??
    ),
    (
        CsvBytes,
        "csv, through ByteRecord",
        |value| Csv::write(value)?,
        |data| {
            let mut reader = csv::Reader::from_reader(data);
            let headers = reader.byte_headers()?.clone();
            reader.byte_records().next().ok_or("no row")??.deserialize(Some(&headers))?
        }
    ),
    (
        Xml,
        "quick-xml",
        |value| quick_xml::se::to_string_with_root("r", value)?,
        |data| quick_xml::de::from_str(str::from_utf8(data)?)?
    ),
    (
        Postcard,
        "postcard",
        |value| postcard::to_allocvec(value)?,
        |data| postcard::from_bytes(data)?
    ),
    (
        Bincode1,
        "bincode 1",
        |value| bincode1::serialize(value)?,
        |data| bincode1::deserialize(data)?
    ),
    (
        Bincode,
        "bincode 2",
        |value| bincode::serde::encode_to_vec(value, VARINT)?,
        |data| bincode::serde::decode_from_slice(data, VARINT)?.0
    ),
    (
        BincodeFixed,
        "bincode 2, fixed big-endian",
        |value| bincode::serde::encode_to_vec(value, FIXED)?,
        |data| bincode::serde::decode_from_slice(data, FIXED)?.0
    ),
    (Rmp, "rmp-serde", |value| rmp_serde::to_vec(value)?, |data| rmp_serde::from_slice(data)?),
    (
        RmpBytes,
        "rmp-serde, named, ForceAll",
        |value| {
            let serializer = rmp_serde::Serializer::new(Vec::new()).with_struct_map();
            let mut serializer = serializer.with_bytes(BytesMode::ForceAll);
            value.serialize(&mut serializer)?;
            serializer.into_inner()
        },
        |data| Rmp::read(data)?
    ),
    (
        RmpReadable,
        "rmp-serde, human-readable",
        |value| {
            let mut serializer = rmp_serde::Serializer::new(Vec::new()).with_human_readable();
            value.serialize(&mut serializer)?;
            serializer.into_inner()
        },
        |data| T::deserialize(&mut rmp_serde::Deserializer::new(data).with_human_readable())?
    ),
    (
        Cbor,
        "ciborium",
        |value| {
            let mut data = Vec::new();
            ciborium::into_writer(value, &mut data)?;
            data
        },
        |data| ciborium::from_reader(data)?
    ),
    (
        CborValue,
        "ciborium, through Value",
        |value| Cbor::write(&ciborium::Value::serialized(value)?)?,
        |data| Cbor::read::<ciborium::Value>(data)?.deserialized()?
    ),
);

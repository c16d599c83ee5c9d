//! Formats behind the crates that wrap a deserializer, and the crates that read configuration.

use std::marker::PhantomData;

use figment::providers::Format as _;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};

use crate::formats::{Format, Json, Result, Toml};

macro_rules! wrappers {
    ($($(#[$doc:meta])* $Wrapper:ident $Value:ident: |$inner:ident| $read:expr;)*) => {$(
        $(#[$doc])*
        pub struct $Wrapper<F>(PhantomData<F>);

        /// A `T` that is read through the wrapper, wherever it stands.
        #[derive(Debug, PartialEq)]
        pub struct $Value<T>(pub T);

        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $Value<T> {
            fn deserialize<D: Deserializer<'de>>($inner: D) -> std::result::Result<Self, D::Error> {
                $read.map(Self).map_err(D::Error::custom)
            }
        }

        impl<F: Format> Format for $Wrapper<F> {
            const NAME: &str = F::NAME;

            fn write<T: Serialize>(value: &T) -> Result<Vec<u8>> {
                F::write(value)
            }

            fn read<T: DeserializeOwned>(data: &[u8]) -> Result<T> {
                Ok(F::read::<$Value<T>>(data)?.0)
            }
        }
    )*};
}

wrappers! {
    /// The format `F` behind erased-serde, which hides its error type.
    Erased ErasedValue:
        |inner| erased_serde::deserialize(&mut <dyn erased_serde::Deserializer>::erase(inner));
    /// The format `F` behind serde_path_to_error.
    Tracked TrackedValue: |inner| serde_path_to_error::deserialize(inner);
    /// The format `F` behind serde_ignored.
    Watched WatchedValue: |inner| serde_ignored::deserialize(inner, |_| ());
}

macro_rules! configuration {
    ($($Format:ident $name:literal $File:ident: |$text:ident| $read:expr;)*) => {$(
        pub struct $Format;

        impl Format for $Format {
            const NAME: &str = $name;

            fn write<T: Serialize>(value: &T) -> Result<Vec<u8>> {
                $File::write(value)
            }

            fn read<T: DeserializeOwned>(data: &[u8]) -> Result<T> {
                let $text = str::from_utf8(data)?;
                Ok($read?)
            }
        }
    )*};
}

fn config(text: &str, format: config::FileFormat) -> Result<config::Config> {
    Ok(config::Config::builder().add_source(config::File::from_str(text, format)).build()?)
}

configuration! {
    ConfigToml "config, from TOML" Toml:
        |text| config(text, config::FileFormat::Toml)?.try_deserialize();
    ConfigJson "config, from JSON" Json:
        |text| config(text, config::FileFormat::Json)?.try_deserialize();
    Figment "figment, from JSON" Json:
        |text| figment::Figment::from(figment::providers::Json::string(text)).extract();
}

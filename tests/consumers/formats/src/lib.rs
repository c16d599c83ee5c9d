//! The serde formats that people use, behind one trait, for the tests of this crate.

pub mod formats;
pub mod wrapped;

use serde::{Deserialize, Serialize};

/// One field. CSV, TOML and XML cannot hold a bare value.
#[derive(Serialize, Deserialize, Debug, PartialEq)]
pub struct Row<T> {
    pub v: T,
}

/// A row under `flatten`, which reads everything into a buffer before it knows the types.
#[derive(Serialize, Deserialize, Debug, PartialEq)]
pub struct Flattened<T> {
    #[serde(flatten)]
    pub row: Row<T>,
}

/// A row in an untagged enum, which lends its buffer to each variant in turn.
#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(untagged)]
pub enum Untagged<T> {
    Row(Row<T>),
}

/// An XML attribute, and an ordinary field elsewhere.
#[derive(Serialize, Deserialize, Debug, PartialEq)]
pub struct Attribute<T> {
    #[serde(rename = "@v")]
    pub v: T,
}

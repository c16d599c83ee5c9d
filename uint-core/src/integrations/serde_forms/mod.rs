//! Adapters for `#[serde(with = "…")]`, each of which stores a number in another form. With the
//! `serde` feature.
//!
//! | Module | Form | For |
//! |---|---|---|
//! | [`primitive`] | the primitive that stores the value, up to 128 bits | data written as a `u128`; `serde-json-core` |
//! | [`text`] | `"21"` | CSV, and JavaScript |
//! | [`hex`] | `"0x15"` | Ethereum's JSON-RPC |
//! | [`be_bytes`] | a byte string of fixed length, highest first | keys, hashes and foreign protocols |
//!
//! Those are for an [`Integer`](crate::Integer). A `Fixed` or a `Decimal` has `text`, which is its
//! default form, and these:
//!
//! | Module | Form of 19.99 | For |
//! |---|---|---|
//! | [`raw`] | `"1999"` | wei, cents and other base units |
//! | [`raw_hex`] | `"0x7cf"` | wei in Ethereum's JSON-RPC |
//! | [`number`] | `19.99` | JSON and configuration that have bare numbers |
//!
//! A [`Ranged`](crate::Ranged) has the forms of its `T`.
//!
//! Each checks the range. All but `number` are the same in every format, and work in formats that
//! lack `deserialize_any`.
//!
//! The number may be in a [`Wrapping`](crate::Wrapping), a [`Saturating`](crate::Saturating), an
//! `Option`, an array of any length or, with `std`, a `Vec`, and these may nest. As with any `with`
//! attribute, an `Option` field that may be missing also needs `default`. For a map, wrap the
//! number in a newtype and put the attribute there.
//!
//! With the `schemars` feature, each module also has a `Schema`, for `#[schemars(with = "…")]`.
//!
//! ```
//! use widint::{UInt, serde_forms};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Transfer {
//!     #[serde(with = "serde_forms::hex")]
//!     value: UInt<256>,
//!     #[serde(default, with = "serde_forms::text")]
//!     nonce: Option<UInt<64>>,
//! }
//!
//! let transfer: Transfer = serde_json::from_str(r#"{"value":"0x15"}"#).unwrap();
//! assert!(transfer.value == 21 && transfer.nonce.is_none());
//! ```

pub mod be_bytes;
mod entry_points;
pub(super) mod field;
pub mod hex;
mod lists;
pub mod number;
pub mod primitive;
mod ranged_raw;
pub mod raw;
pub mod raw_hex;
pub mod text;

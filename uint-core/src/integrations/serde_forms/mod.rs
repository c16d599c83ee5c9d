//! Other forms for an integer, for `#[serde(with = "…")]`. With the `serde` feature.
//!
//! | Module | Form | For |
//! |---|---|---|
//! | [`primitive`] | that of the storage primitive, up to 128 bits | data that a `u128` wrote; `serde-json-core` |
//! | [`text`] | `"21"` | CSV, and JavaScript |
//! | [`hex`] | `"0x15"` | Ethereum's JSON-RPC |
//! | [`be_bytes`] | a byte string of fixed length, highest first | keys, hashes and foreign protocols |
//!
//! Each checks the range, is the same in every format, and works in formats that lack
//! `deserialize_any`.
//!
//! The field is an [`Integer`](crate::Integer), a [`Wrapping`](crate::Wrapping), a
//! [`Saturating`](crate::Saturating), or an `Option` of one. As always under `with`, an `Option`
//! that may be left out also needs `default`. For a list or a map, put the attribute in a newtype.
//! A `Fixed` or a `Decimal` has only `text`, since the others would show its raw integer.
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
pub mod primitive;
pub mod text;

//! The features whose crates the tests of `widint` do not depend on, so that its examples build
//! none of them. `tests/consumers/neighbours` has the tests that need a server.

#[path = "../../../tests/common/mod.rs"]
mod common;

#[cfg(feature = "postgres")]
mod numeric_bad_bytes;
#[cfg(feature = "postgres")]
mod numeric_oracle;
#[cfg(feature = "postgres")]
mod numeric_values;
#[cfg(feature = "ruint")]
mod with_ruint;
#[cfg(feature = "rust_decimal")]
mod with_rust_decimal;

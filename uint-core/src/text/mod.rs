//! Integers as text.

pub(crate) mod digits;
pub(crate) mod error;
mod exponent;
pub(crate) mod format;
pub(crate) mod parse;

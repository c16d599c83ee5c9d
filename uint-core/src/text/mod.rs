//! Integers as text.

pub(crate) mod error;
pub(crate) mod format;
mod parse;

//! Integers as text.

pub(crate) mod error;
pub(crate) mod format;
pub(crate) mod parse;

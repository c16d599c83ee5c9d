//! Limbs to and from digits.

pub(crate) mod parse;
pub(crate) mod print;
pub(crate) mod recursive;

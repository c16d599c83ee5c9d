//! The `Integer` struct, and reading any operand as one.

pub(crate) mod integer;
#[macro_use]
pub(crate) mod operand;
pub(crate) mod range_error;

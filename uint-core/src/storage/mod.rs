//! The `Integer` struct, and reading any operand as one.

#[macro_use]
pub(crate) mod narrow;

pub(crate) mod integer;
#[macro_use]
pub(crate) mod operand;
pub(crate) mod range_error;

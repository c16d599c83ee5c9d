//! One use of the macro: where Rust's types meet the stages, which know none.

pub(crate) mod operands;
pub(crate) mod program;
pub(crate) mod reading;
mod refusal;
mod value;

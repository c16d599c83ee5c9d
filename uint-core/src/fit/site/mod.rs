//! One use of the macro: where Rust's types meet the stages, which know none.

pub(crate) mod goal;
pub(crate) mod index;
mod message;
pub(crate) mod operands;
pub(crate) mod program;
pub(crate) mod reading;
pub(crate) mod sides;
mod value;
mod words;

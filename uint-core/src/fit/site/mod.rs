//! One use of the macro: where Rust's types meet the stages, which know none.
//!
//! **Invariant:** an operand's `Format` allows every value that its type can have, placeholders
//! included, and a target's allows no others. The `unsafe` here relies only on layouts, never on that.

pub(crate) mod goal;
pub(crate) mod index;
mod message;
pub(crate) mod operands;
pub(crate) mod program;
pub(crate) mod reading;
pub(crate) mod sides;
mod value;
mod words;

//! Integers and fixed-point values that carry a range in their type.

pub(crate) mod value;

mod compare;
mod operand;
mod text;

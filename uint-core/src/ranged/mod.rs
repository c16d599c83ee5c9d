//! Integers and fixed-point values that carry a range in their type.

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
pub(crate) mod value;

mod convert;

mod compare;
mod destination;
pub(crate) mod inside;
mod operand;
mod operators;
mod text;

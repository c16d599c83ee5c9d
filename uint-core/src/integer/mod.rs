//! The operations of `Integer`, a file for each family.

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
mod constants;

mod convert;

mod float;

mod widening;

mod division;

pub(crate) mod rounding;

mod same_type;

mod power;

mod shifts;

mod bits;

mod bytes;

mod assign;
mod compare;
mod fast_mul;
mod from;
mod index;
mod operators;
pub(crate) mod prefix;
mod raw;
pub(crate) mod refusals;
pub(crate) mod rules;
mod try_from;

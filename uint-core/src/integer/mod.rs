//! The operations of `Integer`, a file or a folder for each family.

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
mod constants;

pub(crate) mod convert;

mod exact;

mod division;

pub(crate) mod rounding;

mod overflow;

mod power;

pub(crate) mod number_theory;

mod shifts;

pub(crate) mod bits;

mod bytes;

pub(crate) mod operators;
mod raw;
pub(crate) mod refusals;
pub(crate) mod results;
pub(crate) mod rules;

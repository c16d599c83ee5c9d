//! The proof: bounds for each step, from the operands' types.

pub(crate) mod failure;
mod interval;
pub(crate) mod need;
mod repeats;
pub(crate) mod solve;

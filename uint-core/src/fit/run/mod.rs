//! Carrying out a plan.

mod narrow;
mod shared;
pub(crate) mod unroll;
mod wide;

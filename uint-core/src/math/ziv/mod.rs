//! Correct rounding by Ziv's method.
//!
//! A function is estimated a little past the result's precision, with a bound on the error. That
//! decides the result unless a boundary between two results lies within the bound. Then the function
//! tries to place its true value by reasoning, and failing that is estimated again with more limbs.

#[macro_use]
pub(super) mod ladder;

pub(super) mod boundary;
pub(super) mod estimate;
pub(super) mod short;

//! The few functions that all the others reduce to, each on a short interval and to `N` limbs.
//!
//! A table takes the argument close to zero, and a polynomial does the rest, as in
//! Johansson, "Efficient implementation of elementary functions in the medium-precision range".
//! Each kernel derives its error, in ulps, and `tests` measures it.

#[macro_use]
pub(super) mod method;

pub(super) mod arctangent;
pub(super) mod logarithm;
mod polynomial;
pub(super) mod power;
pub(super) mod root;
mod series;
pub(super) mod short;
pub(super) mod sine;
#[cfg(test)]
mod tests;

//! The four functions that all the others reduce to, each on a short interval and to `N` limbs.
//!
//! With [`TABLES`], a table takes the argument close to zero, and a polynomial does the rest, as in
//! Johansson, "Efficient implementation of elementary functions in the medium-precision range".
//! Each kernel derives its error, in ulps, and `tests` measures it.

pub(super) mod arctangent;
pub(super) mod logarithm;
pub(super) mod method;
mod polynomial;
pub(super) mod power;
mod series;
pub(super) mod sine;

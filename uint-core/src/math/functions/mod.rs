//! Each function as a job for `climbing!`: how its operands reach a kernel, what error that adds, and
//! what can be said of its value exactly.
//!
//! An estimate is close to only one boundary. So a value that is known to be a multiple of half a last
//! place is that boundary.

pub(super) mod angle;
mod argument;
pub(super) mod exponential;
mod factors;
pub(super) mod hypotenuse;
pub(super) mod logarithm;
pub(super) mod power;
pub(super) mod sine;
#[cfg(test)]
mod tests;

//! Enums without layouts: a code for each variant.
//!
//! Where the discriminants are literals, the macro works out the width and the conversions, and
//! leaves nothing to evaluate.

mod emit;
mod read;

pub use read::{ONE_OTHER, validate};

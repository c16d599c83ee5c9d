//! `schemars`: JSON schemas of the serde forms.
//!
//! A schema admits all that its form writes, and no value out of range. It leaves out the other
//! spellings that reading allows, such as a string for a narrow integer.

extern crate alloc;

mod boxes;
#[cfg(feature = "serde")]
pub(super) mod forms;
mod integer;
#[cfg(feature = "serde")]
mod lists;
mod pattern;
mod ranged;
mod scaled;
#[cfg(feature = "serde")]
mod scaled_forms;

//! An expression as data, and the integers that the later stages calculate with.
//!
//! The macro cannot depend on this crate, so its `program.rs` repeats the name and arity of each `Op`.

pub(crate) mod format;
pub(crate) mod number;
pub(crate) mod step;

//! An expression as data, and the integers that the later stages calculate with.

pub(crate) mod format;
pub(crate) mod number;
pub(crate) mod step;

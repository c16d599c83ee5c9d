//! From bounds to a place and a lane for each step.

pub(crate) mod layout;
pub(crate) mod place;

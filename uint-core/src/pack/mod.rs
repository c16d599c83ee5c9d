//! Values as bit strings.

mod arrays;
pub(crate) mod constant;
pub(crate) mod cursor;
mod dense;
pub(crate) mod describe;
mod empty;
pub(crate) mod error;
pub(crate) mod long;
pub mod packed;
mod ranged;
pub(crate) mod scalars;
pub(crate) mod shape;
pub(crate) mod traits;
mod wrappers;

//! Types and values as text for people. Nothing here allocates: whatever must be measured before it
//! is printed is formatted twice.
//!
//! The functions are `#[inline]` so that only a program that calls them has them compiled.

mod columns;
pub(crate) mod diagram;
pub(crate) mod explain;
mod segments;

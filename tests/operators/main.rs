//! The operators, and division that rounds.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod exact;
mod rounding;

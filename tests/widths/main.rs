//! Widths as types, and the macros that spell and calculate them.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod generic;
mod macros;

//! The expression macros take whatever Rust takes.

#![deny(warnings)]

mod constant_conditions;
mod modes;
mod names;
mod self_type;

//! The methods of `Integer`, and its conversions and text.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod arithmetic_and_bits;
mod conversions;
mod like_core;
mod pitfalls;
mod text;

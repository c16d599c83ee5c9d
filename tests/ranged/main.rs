//! `Ranged`, against `num-bigint`.

#![cfg(feature = "macros")]

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
#[macro_use]
mod cases;

mod conversions;
mod fixed_point;
mod integrations;
mod macros;
mod operators;
mod packing;
#[cfg(feature = "schemars")]
mod schemas;
#[cfg(feature = "serde")]
mod serde_forms;

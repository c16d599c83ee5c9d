//! The kernels for long values, through the methods that reach them.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod const_eval;
mod number_theory;
mod thresholds;

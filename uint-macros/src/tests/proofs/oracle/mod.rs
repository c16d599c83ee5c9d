//! Random expressions and their true values. Nothing here knows how `fit!` works.
//!
//! `tests/fit_compiled` has these files too, for the expressions that go through the compiler.

pub mod maker;
pub mod sample;
pub mod shapes;
pub mod tree;
pub mod types;

//! `fit!`. The proof itself is held against brute force in `uint-macros`.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

#[macro_use]
mod rows;

mod conditions;
mod forgery;
mod fractions;
mod indexing;
mod proofs;
mod ranges;
mod syntax;
mod variables;

//! The one expression grammar of `exact!`, `fit!`, `ty!` and width formulas.
//!
//! It is Rust's, plus prefix `+` and `~`, and `>>>`. The parser knows operators, literals and
//! parentheses. Anything else is an operand, whose end it finds but whose tokens it only passes on.

mod cursor;
mod grammar;
pub mod masks;
mod operand;
pub mod tokens;
mod tree;

pub use grammar::{FUNCTIONS, parse, parse_with_rest};
pub use tokens::{MAX_DEPTH, lone_token};
pub use tree::{Binary, Expr, Kind, Mode, Prefix};

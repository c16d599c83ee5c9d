//! What the benchmarks share. Each times widint against its peers, and prints a Markdown table.
//!
//! ```text
//! cargo bench --manifest-path bench/Cargo.toml [--bench TOPIC] [-- WORDS...]
//! ```
//!
//! With words, only the rows whose label has one of them are run.

pub mod compile;
pub mod harness;

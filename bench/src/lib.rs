//! What the benchmarks share. Each times widint against its peers, and prints a Markdown table.
//!
//! ```text
//! cargo bench --manifest-path bench/Cargo.toml [--bench TOPIC] [-- WORDS...]
//! ```
//!
//! With words, only the rows whose label has one of them are run. Each topic also writes its rows
//! to `bench/target/rows/TOPIC.tsv`, with times in nanoseconds. `--features gmp` adds the rows against
//! GMP, which need the system's library (`libgmp-dev` on Debian), and `--features mpfr` those
//! against MPFR (`libmpfr-dev`).

pub mod compile;
#[cfg(feature = "gmp")]
pub mod gmp;
pub mod harness;
pub mod methods;
pub mod numbers;
pub mod slices;

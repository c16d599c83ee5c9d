//! Times widint against its peers, and prints the ratios as a Markdown table.
//!
//!     cargo run --release --manifest-path bench/Cargo.toml [-- WORDS...]
//!
//! With words, only the rows whose label has one of them are run.

mod compile;
mod harness;
mod narrow;
mod pack;
mod sums;
mod wide;

fn main() {
    let table = harness::Table::start(std::env::args().skip(1).collect());
    narrow::rows(&table);
    pack::rows(&table);
    sums::rows(&table);
    wide::rows(&table);
    compile::rows(&table);
    wide::growth(&table);
}

//! The elementary functions. widint rounds to the nearest, and most of its peers only come close.
//!
//! `f64` is shown beside them as the limit, though it has 53 bits and is not correctly rounded.

#[macro_use]
mod shared;

mod binary;
mod decimal;
#[cfg(feature = "mpfr")]
mod mpfr;
mod slowest;

use widint_bench::harness::Table;

fn main() {
    let table = Table::start();
    binary::q15(&table);
    binary::by_width(&table);
    decimal::rows(&table);
    #[cfg(feature = "mpfr")]
    mpfr::rows(&table);
    slowest::rows(&table);
}

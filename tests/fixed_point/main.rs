//! `Fixed` and `Decimal`, against exact fractions.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
#[macro_use]
mod oracle;

mod arithmetic;
mod conversions;
mod exponents;
mod floats;
mod generic;
mod literals;
mod remainders;
mod rounding;
mod sums;
mod text;

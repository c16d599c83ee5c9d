//! The elementary functions as programs use them. `tests/consumers/math` checks their rounding in bulk.
//!
//! The long expected values here were worked out with mpmath, at 100 digits.

#![cfg(all(feature = "math", feature = "macros"))]

mod complex;
mod idioms;
mod pitfalls;

//! Programs whose types the compiler finds late, or only from the result. A looser bound, a second
//! impl of a trait, or a second method of one name would make one of them ambiguous.
//!
//! Every public generic function, method and operator has such a program, and a new one gets its
//! own. If one stops compiling, so would a user's: change the library, and not the test.
//!
//! Run these with all features and with the default ones. With `bigint`, `+`, `-`, `*`, `/` and `%`
//! have more than one impl, so a few programs are left out.

#[macro_use]
mod probes;

mod conversions;
mod fixed_point;
mod indexing;
mod integrations;
mod macros;
mod methods;
mod operators;
mod packing;
mod primitives;
mod ranged;
mod sums;
mod wrappers;

//! Uses the library only through another crate, in edition 2024.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unused_qualifications, unused_results, trivial_casts)]
#![deny(clippy::pedantic, clippy::nursery)]

use ::consumer_reexporter as library;

::core::include!("../../hostile.rs");

#[test]
fn a_macro_of_the_other_crate_wraps_ours() {
    ::core::assert_eq!(library::midpoint!(255 - 1, uint!(8; 200)), 227);
}

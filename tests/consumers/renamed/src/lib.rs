//! Uses the library under another name, in edition 2021.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unused_qualifications, unused_results, trivial_casts)]
#![deny(clippy::pedantic, clippy::nursery)]

use ::ints as library;

::core::include!("../../hostile.rs");

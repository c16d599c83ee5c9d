//! A crate that depends on widint alone. Its tests try the macros on whatever Rust takes, where no
//! other crate's features can hide a fault.

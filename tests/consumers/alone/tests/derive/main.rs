//! The derives take whatever Rust takes.

mod field_types;

//! Each macro hands `$crate` to its procedural half, so it works under any name for this crate.

mod expressions;
mod fractions;
mod literals;
mod proofs;
mod ranges;

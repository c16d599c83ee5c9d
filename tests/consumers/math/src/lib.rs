//! Holds the elementary functions against an oracle, with the types erased.

pub mod case;
pub mod format;
pub mod inputs;
mod oracle;

#[path = "../../../common/rounding.rs"]
pub mod rounding;

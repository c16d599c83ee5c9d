//! What `fit!` and `at!` expand to. None of it is public API.
//!
//! The macro reads the operands into a tree of pairs, and writes the expression as a constant list of
//! [`Step`]s. The list then goes through these stages, each of which uses only those before it:
//!
//! | Stage | Job |
//! |---|---|
//! | `steps` | The expression and its types, as data. |
//! | `lower` | Rewrites a formula with fractions as one over raw integers. |
//! | `bounds` | Bounds each step, and holds the last against the target. That is the proof. |
//! | `plan` | Gives each step a place, and the narrowest lane that its bounds allow. |
//! | `run` | Carries the plan out. It is the only stage that is left at run time. |
//!
//! `site` joins them to Rust's types. One list drives both the proof and the run, conditions
//! included, so no call of these items can give a value that was not proved to fit.
//!
//! A function here that only the compiler runs is generic or `#[inline]`, so that this crate's build
//! makes no code for it.

mod steps;

mod lower;

mod bounds;

mod plan;

mod run;

mod site;

pub use bounds::analysis::analyse;
pub use bounds::failure::{Failure, Figure};
pub use bounds::need::Need;
pub use lower::refusal::Refusal;
pub use lower::write::Lowered;
pub use plan::layout::Plan;
pub use site::goal::{Bounded, Goal};
pub use site::index::{Indexed, Length, Sliced, index};
pub use site::operands::Operands;
pub use site::program::{Program, Proof, evaluate, prove};
pub use site::reading::{Digits, Other, Reading, Same, absent, chosen, holds, is_set, truth};
pub use site::sides::{Both, Left, OtherSides, Right, Sides};
pub use steps::format::{Format, Range, Role};
pub use steps::step::{Mode, Op, Step};

pub use crate::integer::rounding::mode::RoundMode;

/// Two of a shape. The macro spells a count in binary with it.
pub type Twice<S> = (S, S);

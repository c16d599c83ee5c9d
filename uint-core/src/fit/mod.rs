//! What `fit!` expands to.
//!
//! The macro reads the operands into a tree of pairs, and writes the expression as a constant list
//! of [`Step`]s. `bounds` bounds each step from the operands' types. `run` evaluates the same list,
//! each step in the narrowest primitive that those bounds allow. One list drives both, so no call
//! of these items can give a value that was not proved to fit.

mod steps;

mod bounds;

mod plan;

mod run;

mod site;

pub use crate::storage::operand::Target;
pub use bounds::failure::{Failure, Figure};
pub use bounds::need::Need;
pub use bounds::solve::analyse;
pub use plan::layout::Plan;
pub use site::operands::Operands;
pub use site::program::{Program, Proof, evaluate, prove};
pub use site::reading::{Digits, Other, Reading, Same, absent, holds, not};
pub use steps::step::{Format, Op, Step};

//! What `fit!` expands to.
//!
//! The macro reads the operands into a tree of pairs, and writes the expression as a constant list
//! of [`Step`]s. `proof` bounds each step from the operands' types. `run` evaluates the same list,
//! each step in the narrowest primitive that those bounds allow. One list drives both, so no call
//! of these items can give a value that was not proved to fit.

mod operands;
mod program;
mod proof;
mod refusal;
mod run;
mod step;

pub use crate::storage::operand::Target;
pub use operands::{Operands, Other, Reading, Same, absent, holds, not};
pub use program::{Program, Proof, evaluate, prove};
pub use proof::failure::{Failure, Figure};
pub use proof::{Need, analyse};
pub use run::plan::Plan;
pub use step::{Digits, Format, Op, Step};

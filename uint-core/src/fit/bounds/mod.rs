//! The proof: bounds for each step, from the operands' types.
//!
//! `sweep` goes through the steps with interval arithmetic. Three things make that tighter: `pins`
//! for a variable that is repeated, `relaxed` for one that is also divided, and `facts` for what a
//! condition, a `min` or a `max` says. `analysis` chooses which sweeps to make. Nothing here recurses,
//! since a chain of operators may be deeper than the compiler's stack.
//!
//! **Invariant:** a step's bounds hold its value whenever the branches around it are taken. In a
//! branch that is not taken they promise nothing. An argument that would panic, such as a zero
//! divisor, gives no value to bound, but the bounds themselves must accept it.

#![allow(
    clippy::redundant_pattern_matching,
    reason = "`is_none` is a call, which the compiler interprets slowly"
)]
#![allow(clippy::result_large_err, reason = "a `const fn` cannot box an error")]

pub(crate) mod analysis;
mod facts;
pub(crate) mod failure;
mod flow;
mod interval;
pub(crate) mod need;
mod pins;
mod relaxed;
mod sweep;

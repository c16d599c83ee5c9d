//! Carrying out a plan.
//!
//! `unroll` gives each step its action as a constant. Every place in the working space is then a
//! fixed one, so the optimiser keeps narrow values in registers and leaves only the arithmetic.
//!
//! A step without a guard may get rubbish from a branch that is not taken, so it must not panic on
//! any bits.
//!
//! Memory safety never rests on the bounds. Where they rule a panic out, the step gives some value
//! for the argument that cannot occur, so that the compiled code has no panic either.

mod narrow;
mod shared;
pub(crate) mod unroll;
mod wide;

//! From a formula with fractions to an integer expression over the raw values.
//!
//! Each part of a formula is an integer expression times a constant fraction, its *scale*. That of a
//! `Q15` operand is 2^-15, and a constant is 1 times itself. `measure` works the scales out, from the
//! operands up. Constant factors and divisors only change a scale, and cost no step. Parts that are
//! added or compared are multiplied by the least whole numbers that give them one scale.
//!
//! `round` then takes the result to the target's scale, with the only division that rounds. Rounding
//! keeps order, so it moves inside an outermost `if`, `min` or `max`. `write` lists the new steps.
//!
//! An expression of integers alone skips this stage. The macro reserves room for the steps that it
//! may add, in `room` of its `emit.rs`.
//!
//! The later stages see only integers. They prove and run the lowered steps, so a mistake here could
//! give a wrong value, but not one out of range.

mod formula;
mod measure;
mod ratio;
pub(crate) mod refusal;
mod round;
pub(crate) mod write;

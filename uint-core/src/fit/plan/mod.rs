//! From bounds to a place and a lane for each step.
//!
//! **A lane** is the primitive, or the number of limbs, that a step works in. It holds the step's true
//! value, with one exception. The low bits of a sum, a product or a bitwise operation depend only on
//! the low bits of its operands. So under such a step a lane may hold just the low bits that the step
//! above it reads. Every other operation gets whole values, and so does the result.
//!
//! **Both branches of an `if` are calculated**, and `Select` picks one, which lets the optimiser
//! vectorise. The operands of the branch that is not taken are placeholders, and its bounds promise
//! nothing, so it may calculate rubbish. That is harmless: all arithmetic wraps, every place is fixed,
//! and `Select` drops the result.
//!
//! **A guard** skips a step of that branch where rubbish would not be harmless: one that can panic,
//! one that works in limbs and so takes long, and an inner `If`. That last then holds neither `THEN`
//! nor `ELSE`, so the steps that it guards are skipped too.

pub(crate) mod action;
pub(crate) mod layout;
pub(crate) mod place;

//! From bounds to a place and a lane for each step.
//!
//! **A lane** is the primitive, or the number of limbs, that a step works in. As a rule it holds the
//! step's true value and those of its operands. But the low bits of `+`, `-`, `*`, `<<`, a bitwise
//! operation or a `Select` depend only on the low bits of the operands. Such a step is *modular*, and
//! a lane under it may hold just the low bits that it reads. Every other operation gets whole values,
//! and so does the result.
//!
//! **Both branches of an `if` are calculated**, and `Select` picks one, which lets the optimiser
//! vectorise. The operands of the branch that is not taken are placeholders, and its bounds promise
//! nothing, so it may calculate rubbish. That is harmless: all arithmetic wraps, every place is fixed,
//! and `Select` drops the result.
//!
//! **A guard** skips a step of that branch where rubbish would not be harmless: one that can panic,
//! one that works in limbs and so takes long, and an inner `If`. A skipped `If` stays 0, which is
//! neither `THEN` nor `ELSE`, so the steps that it guards are skipped too.

pub(crate) mod action;
pub(crate) mod layout;
pub(crate) mod place;

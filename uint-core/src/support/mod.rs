//! What a `const fn` lacks: loops, `?` and formatted text.

#[macro_use]
pub(crate) mod control;
pub(crate) mod fraction;
pub(crate) mod message;
pub(crate) mod printed;

//! Why a formula has no integer expression.

use crate::fit::steps::step::Op;

/// The reason that a formula is refused.
#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// It has a `/` or a `>>`, and no mode.
    NeedsMode,
    /// The target lacks places of the result, and there is no mode.
    LosesPlaces,
    /// This operation, or `~` for none, takes only integers, and has fixed point or a fraction.
    NotInteger(Option<Op>),
    /// The same, for an integer that an exact division has touched.
    Divided(Option<Op>),
    /// A divisor that is not a constant is not the last step.
    DivisorNotLast,
    /// A divisor is always zero.
    ZeroDivisor,
    /// A constant count of a shift is negative, or past the limit.
    Count,
    /// A constant factor has too many bits.
    TooLarge,
}

//! The error for a fixed-point operand. These methods take `&self`, so that lookup tries the
//! integers' first while an operand's type is still unknown.

use core::convert::Infallible;

use super::reading::Reading;
use crate::scaled::value::{Raw, Scaled};
use crate::typelevel::scale::{Radix, Scale};

#[diagnostic::on_unimplemented(
    message = "`fit!` takes only integers, and this is a `Fixed` or `Decimal`",
    label = "the proof cannot follow a point",
    note = "use the operators, which are exact, and then `.round(mode)` with `.saturate()`, `.narrow()` or `.clamp_to(min, max)`",
    note = "to have a range proved, work on the raw integers: `Q15::from_raw(fit!((a.raw() + b.raw()) >> 1))`"
)]
pub trait NoProof {
    const IMPOSSIBLE: Infallible;
}

impl<T: Raw, R: Radix, P: Scale> Reading<Scaled<T, R, P>> {
    /// Never compiles.
    pub const fn as_integer_operand(&self) -> T
    where
        P: NoProof,
    {
        match P::IMPOSSIBLE {}
    }

    /// Never compiles.
    pub const fn to_integer_operand(&self) -> T
    where
        P: NoProof,
    {
        match P::IMPOSSIBLE {}
    }
}

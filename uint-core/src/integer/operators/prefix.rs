//! The prefix operators that `core` lacks, and a plain alias for the type of each of the four.

use core::ops::{Neg, Not};

/// The prefix operator `~` of `exact!` and `ty!`. For an integer it is `-x - 1`.
///
/// Implement it to give `~` a meaning for your own types.
///
/// ```
/// use widint::{Complement, ty};
///
/// struct In;
/// struct Out;
///
/// impl Complement for In {
///     type Output = Out;
///     fn complement(self) -> Out {
///         Out
///     }
/// }
/// let _: ty!(~In) = In.complement();
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no prefix `~`",
    label = "`~` needs `widint::Complement`",
    note = "implement `widint::Complement` for the type, or bound a type parameter by it"
)]
pub trait Complement {
    /// The type of `~self`.
    type Output;

    /// `~self`.
    fn complement(self) -> Self::Output;
}

/// The prefix operator `+` of `exact!` and `ty!`. For an integer it changes nothing.
///
/// Implement it to give `+` a meaning for your own types.
///
/// ```
/// use widint::{Positive, ty};
///
/// struct Clock;
/// struct RisingEdge;
///
/// impl Positive for Clock {
///     type Output = RisingEdge;
///     fn positive(self) -> RisingEdge {
///         RisingEdge
///     }
/// }
/// let _: ty!(+Clock) = Clock.positive();
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no prefix `+`",
    label = "prefix `+` needs `widint::Positive`",
    note = "implement `widint::Positive` for the type, or bound a type parameter by it"
)]
pub trait Positive {
    /// The type of `+self`.
    type Output;

    /// `+self`.
    fn positive(self) -> Self::Output;
}

/// The type of `-x`: `ty!(-T)` without the macro.
///
/// ```
/// use widint::{Int, NegOf, UInt};
/// let _: NegOf<UInt<8>> = Int::<9>::ZERO;
/// ```
pub type NegOf<T> = <T as Neg>::Output;

/// The type of `!x`: `ty!(!T)` without the macro.
///
/// ```
/// use widint::{False, NotOf, True};
/// let _: NotOf<True> = False;
/// ```
pub type NotOf<T> = <T as Not>::Output;

/// The type of `~x`: `ty!(~T)` without the macro.
///
/// ```
/// use widint::{ComplementOf, Int, UInt};
/// let _: ComplementOf<UInt<8>> = Int::<9>::ZERO;
/// ```
pub type ComplementOf<T> = <T as Complement>::Output;

/// The type of `+x`: `ty!(+T)` without the macro.
///
/// ```
/// use widint::{PositiveOf, UInt};
/// let _: PositiveOf<UInt<8>> = UInt::<8>::ZERO;
/// ```
pub type PositiveOf<T> = <T as Positive>::Output;

//! The calls that the expansion makes around each of the user's operands.

use crate::fit::steps::step::Step;
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::operand::{Lifted, Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// Two names that are spelled alike are one variable.
#[derive(Clone, Copy)]
pub struct Same;

/// Two names that are spelled alike come from different macros, so they may be two variables.
#[derive(Clone, Copy)]
pub struct Other;

impl Same {
    /// Drops the second reading, so that the proof holds even if it differed from the first.
    #[inline(always)]
    pub const fn or<T: Copy>(self, _again: T) {}
}

impl Other {
    /// Keeps the second reading as an operand of its own.
    #[inline(always)]
    pub const fn or<T>(self, operand: T) -> T {
        operand
    }
}

/// Checks an operand. A method that is missing gives one error, where a failed bound gives several.
pub struct Reading<T>(pub T);

impl<T: Operand> Reading<T> {
    /// The operand as it is, which keeps its type short in an error.
    #[inline(always)]
    pub const fn as_integer_operand(self) -> T {
        self.0
    }

    /// The operand as a type that has a zero.
    #[inline(always)]
    pub const fn to_integer_operand(self) -> Lifted<T> {
        lift(self.0)
    }
}

/// An operand in a branch that was not taken.
#[inline(always)]
pub const fn absent<S: Sign, W: Width>() -> Integer<S, W> {
    Integer::ZERO
}

#[diagnostic::on_unimplemented(
    message = "in `fit!`, `!` is only for a `bool`, and this is `{Self}`",
    label = "write `~` to flip an integer's bits",
    note = "`!` would flip only the bits that the type has, so `x & !mask` could clear the high bits of `x`"
)]
pub trait Truth: Operand {}

#[diagnostic::do_not_recommend]
impl Truth for bool {}
#[diagnostic::do_not_recommend]
impl<T: Truth> Truth for &T {}

/// `!x`.
#[inline]
pub const fn not<T: Truth>(x: T) -> bool {
    lift(x).is_zero()
}

/// A condition that was read as an operand, or worked out as a number.
#[inline]
pub const fn holds(condition: UInt<1>) -> bool {
    !condition.is_zero()
}

/// The value of a `const { K }`.
pub struct Digits<W: Width>(Buffer<W>, bool);

impl<T: Operand> Reading<T> {
    /// The operand as a constant of the proof.
    pub const fn to_integer_digits(self) -> Digits<T::Width> {
        let value = lift(self.0);
        Digits(value.buffered(), value.is_negative())
    }
}

impl<W: Width> Digits<W> {
    /// The step that gives this value.
    pub const fn step(&self) -> Step<'_> {
        Step::Large(self.0.get(), self.1)
    }
}

//! The calls that the expansion makes around each of the user's operands.

use core::marker::PhantomData;

use super::operands::{Again, Kept, Known, Operands, Outcome, format_of};
use crate::fit::steps::format::Format;
use crate::fit::steps::step::Step;
use crate::integer::rounding::mode::RoundMode;
use crate::scaled::rescale::raise_by;
use crate::scaled::term::{Parts, Point, RawSign, RawWidth, Term, raw_of};
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::operand::{Ends, Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::scale::CountOf;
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

    /// Marks the second reading as a repeat, but keeps it.
    #[inline(always)]
    pub const fn and<const DOUBTFUL: bool, T>(self, again: T) -> Again<T, DOUBTFUL> {
        Again(again)
    }
}

impl Other {
    /// Keeps the second reading as an operand of its own.
    #[inline(always)]
    pub const fn or<T>(self, operand: T) -> T {
        operand
    }

    /// The same.
    #[inline(always)]
    pub const fn and<const DOUBTFUL: bool, T>(self, operand: T) -> T {
        operand
    }
}

/// Checks an operand. A method that is missing gives one error, where a failed bound gives several.
pub struct Reading<T>(pub T);

/// The copy of a `T` that borrows nothing.
pub type KeptOf<T> = Kept<RawSign<T>, RawWidth<T>, <T as Parts>::Point, <T as Parts>::__Ends>;

impl<T: Term> Reading<T> {
    /// The operand as it is, which keeps its type short in an error.
    #[inline(always)]
    pub const fn as_integer_or_fixed_point(self) -> T {
        self.0
    }

    /// The operand as a type that has a placeholder.
    #[inline(always)]
    pub const fn to_integer_or_fixed_point(self) -> KeptOf<T> {
        Kept(raw_of(self.0), PhantomData)
    }

    /// The operand as a constant of the proof.
    pub const fn to_integer_or_fixed_point_digits(self) -> Digits<RawWidth<T>> {
        let raw = raw_of(self.0);
        Digits(
            raw.buffered(),
            raw.is_negative(),
            format_of::<RawSign<T>, RawWidth<T>, T::Point>(None),
        )
    }

    /// The raw integer of a constant that names `Self`, which reaches the proof as a const argument.
    #[track_caller]
    pub const fn to_integer_or_fixed_point_argument(self) -> i128 {
        match raw_of(self.0).narrow() {
            Ok(raw) => raw,
            Err(_) => panic!(
                "a `const {{ }}` that names `Self` must fit an `i128`; name the type instead"
            ),
        }
    }

    /// That constant as an operand.
    #[inline(always)]
    pub const fn to_known<const RAW: i128>(self) -> Known<KeptOf<T>, RAW> {
        Known::PLACEHOLDER
    }
}

/// The value of a `const { K }`, whether it is negative, and its type.
pub struct Digits<W: Width>(Buffer<W>, bool, Format);

impl<W: Width> Digits<W> {
    /// The step that gives this value.
    pub const fn step(&self) -> Step<'_> {
        match self.2.radix {
            0 => Step::Large(self.0.get(), self.1),
            radix => Step::Fraction(self.0.get(), self.1, radix, self.2.places),
        }
    }

    /// The step for a value that meets this constant, if that is a mask that `!` flipped.
    pub const fn within(&self) -> Step<'static> {
        Step::Within(self.2.bits)
    }
}

/// An operand that has a value for a branch that is not taken. It is one that the type allows.
pub trait Placeholder: Operands {
    /// That value.
    const PLACEHOLDER: Self;
}

impl<S: Sign, W: Width, P: Point, E: Ends> Placeholder for Kept<S, W, P, E> {
    const PLACEHOLDER: Self = match E::RANGE {
        Some((lo, _)) => {
            Self(raise_by::<P::Radix, CountOf<P::Scale>, _, _>(lift(lo)).strict(), PhantomData)
        }
        None => Self(Integer::ZERO, PhantomData),
    };
}

impl<S: Sign, W: Width, P: Point, E: Ends, const RAW: i128> Placeholder
    for Known<Kept<S, W, P, E>, RAW>
{
    const PLACEHOLDER: Self = Self(Kept(lift(RAW).strict(), PhantomData));
}

impl Placeholder for Outcome {
    const PLACEHOLDER: Self = Self(false);
}

/// An operand in a branch that was not taken.
#[inline(always)]
pub const fn absent<T: Placeholder>() -> T {
    T::PLACEHOLDER
}

/// A mode that is chosen at run time, as an operand.
#[inline(always)]
pub const fn chosen(mode: RoundMode) -> u8 {
    mode as u8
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

/// The operand of `!`.
#[inline]
pub const fn truth<T: Truth>(x: T) -> bool {
    !lift(x).is_zero()
}

/// A condition that was read as an operand.
#[inline]
pub const fn is_set(flag: KeptOf<bool>) -> bool {
    !flag.0.is_zero()
}

/// A condition that was worked out as a number.
#[inline]
pub const fn holds(condition: UInt<1>) -> bool {
    !condition.is_zero()
}

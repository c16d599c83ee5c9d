//! What `at!` adds to `fit!`: a target for an index, and the length of the array.
//!
//! `at!(table[i])` is Rust's own `table[..]`, so that it is a place. Inside the brackets, code that is
//! never reached calls [`Indexed`] on the array, which tells the compiler its length. That code is
//! not checked for borrows, so the array may be behind a guard, or be the result of a call.

use core::convert::Infallible;
use core::hint::cold_path;

use super::goal::{EndsOf, Goal, Naming};
use crate::fit::steps::format::{Format, Range};
use crate::typelevel::Bits;
use crate::typelevel::logic::True;
use crate::typelevel::sign::Unsigned;

/// The length of an array.
pub struct Length<const N: usize>;

/// An index that is proved to be below `N`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Below<const N: usize>(usize);

#[diagnostic::do_not_recommend]
// SAFETY: it is a `usize`, which has the layout of the integer of its width.
unsafe impl<const N: usize> Goal for Below<N> {
    const FORMAT: Format =
        Format { range: Range::Between(0, N as i128 - 1), ..Format::integer(false, usize::BITS) };
    const NAMING: Naming = Naming::Index(N);
    type Sign = Unsigned;
    type Stored = Bits<{ usize::BITS as usize }>;
    type IsInteger = True;
    type Probed = EndsOf<Bits<N>>;
}

/// The index, in a form that the optimiser sees to be in bounds. So Rust's check falls away, and
/// memory safety still does not rest on the proof.
#[inline(always)]
pub const fn index<const N: usize>(_: Length<N>, index: Below<N>) -> usize {
    if N.is_power_of_two() {
        index.0 & (N - 1)
    } else if index.0 < N {
        index.0
    } else {
        // A branch that is never taken costs less than a conditional move.
        cold_path();
        0
    }
}

/// What `at!` can index.
pub trait Indexed<const N: usize> {
    /// Never called.
    fn __widint_length(&self) -> Length<N> {
        Length
    }
}

impl<T, const N: usize> Indexed<N> for [T; N] {}

#[diagnostic::on_unimplemented(
    message = "`at!` needs an array, and this is a slice or a `Vec` of `{Self}`",
    label = "its length is not in its type, so no index can be proved to be within it",
    note = "check the length once, with `first_chunk::<N>()` or `try_into()`, and index the array that gives; or use `get`"
)]
pub trait HasLength {
    const IMPOSSIBLE: Infallible;
}

/// The refusal of a slice. Lookup finds an array's method before it gets to this one.
pub trait Sliced<T> {
    /// Never compiles.
    fn __widint_length<const N: usize>(&self) -> Length<N>
    where
        T: HasLength,
    {
        match T::IMPOSSIBLE {}
    }
}

impl<T> Sliced<T> for [T] {}

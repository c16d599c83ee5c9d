//! Truth values as types.

use core::ops::Not;

use super::shape::Shape;
use super::{Bits, Marker, Plus, Width};

/// The type-level `true`, for conditions in `ty!`.
///
/// ```
/// use widint::{True, ty};
/// let _: ty!(if True { u8 } else { i64 }) = 1u8;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct True;

/// The type-level `false`, for conditions in `ty!`.
///
/// ```
/// use widint::{False, True, ty};
/// let _: ty!(!False) = True;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct False;

/// [`True`] or [`False`]. Sealed.
///
/// This one bound lets generic code use a parameter under `!`, `&&`, `||` and `if` in `ty!`.
///
/// ```
/// use widint::{Bool, False, True, ty};
///
/// fn only_first<A: Bool, B: Bool>() -> bool {
///     <ty!(A && !B)>::VALUE
/// }
/// assert!(only_first::<True, False>());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type-level condition",
    label = "expected `True` or `False`",
    note = "`if`, `&&` and `||` in `ty!` take `widint::True` and `widint::False`; bound a generic one by `widint::Bool`"
)]
pub trait Bool: Marker + Laws<Or<True> = True> + Not<Output = <Self as Laws>::Opposite> {
    /// The same truth value as a `bool`.
    const VALUE: bool;
    #[doc(hidden)]
    type If<A, B>;
    #[doc(hidden)]
    type And<B: Bool>: Bool;
    /// `W + 1` if true, and otherwise `W`.
    #[doc(hidden)]
    type Grow<W: Width>: Width;
    /// `If`, for values.
    #[doc(hidden)]
    fn choose<T, A, B>(input: T, yes: fn(T) -> A, no: fn(T) -> B) -> Self::If<A, B>;
}

/// Apart from [`Bool`] so that `Bool` can state that `x || true` is true and `!x` is a `Bool`.
pub trait Laws {
    type Opposite: Bool;
    type Or<B: Bool>: Bool;
    /// `If`, for shapes.
    type __Shape<A: Shape, B: Shape>: Shape;
}

impl Bool for True {
    const VALUE: bool = true;
    type If<A, B> = A;
    type And<B: Bool> = B;
    type Grow<W: Width> = Plus<W, Bits<1>>;
    fn choose<T, A, B>(input: T, yes: fn(T) -> A, _: fn(T) -> B) -> A {
        yes(input)
    }
}

impl Bool for False {
    const VALUE: bool = false;
    type If<A, B> = B;
    type And<B: Bool> = False;
    type Grow<W: Width> = W;
    fn choose<T, A, B>(input: T, _: fn(T) -> A, no: fn(T) -> B) -> B {
        no(input)
    }
}

impl Laws for True {
    type Opposite = False;
    type Or<B: Bool> = True;
    type __Shape<A: Shape, B: Shape> = A;
}

impl Laws for False {
    type Opposite = True;
    type Or<B: Bool> = B;
    type __Shape<A: Shape, B: Shape> = B;
}

impl Not for True {
    type Output = False;
    fn not(self) -> False {
        False
    }
}

impl Not for False {
    type Output = True;
    fn not(self) -> True {
        True
    }
}

/// `A && B`.
pub type And<A, B> = <A as Bool>::And<B>;
/// `A || B`.
pub type Or<A, B> = <A as Laws>::Or<B>;

/// Turns a computed truth value into a bound.
pub trait IsTrue {}

impl IsTrue for True {}

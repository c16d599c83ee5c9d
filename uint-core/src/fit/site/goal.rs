//! The types that `fit!` can give.

use super::operands::{Probed, format_of};
use crate::fit::steps::format::Format;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{At, Point, RawSign, RawWidth};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::Target;
use crate::typelevel::logic::{Bool, False, True};
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bits, Probe, Width};

/// What an error calls a target, beyond what its format says.
#[derive(Clone, Copy)]
pub enum Naming {
    /// A type of this crate.
    Own,
    Primitive,
    PointerSized,
    /// An index into an array of this length.
    Index(usize),
}

/// A target of `fit!`.
///
/// # Safety
///
/// `Self` has the layout of `Integer<Sign, Stored>`, and each such integer is a valid `Self`, as far
/// as memory safety goes.
#[diagnostic::on_unimplemented(
    message = "`fit!` cannot give a `{Self}`",
    label = "expected an integer, a `Fixed`, a `Decimal` or a `Ranged`",
    note = "for a float, give `fit!` a type and use `to_f32` or `to_f64`",
    note = "for a `bool`, compare outside the macro, as in `fit!(u16; a + b) > limit` or `gain > fixed!(Q15; 0.01, HalfEven)`"
)]
pub unsafe trait Goal: Copy {
    /// The values that the type has on every platform.
    const FORMAT: Format;
    const NAMING: Naming = Naming::Own;
    type Sign: Sign;
    type Stored: Width;
    type IsInteger: Bool;
    /// A type that is `Probed` as generic just if this one is.
    type Probed;
}

#[diagnostic::do_not_recommend]
// SAFETY: this is what `Writable` promises.
unsafe impl<T: Target> Goal for T {
    const FORMAT: Format = Format::integer(T::Sign::SIGNED, T::Portable::BITS);
    const NAMING: Naming = match (T::PRIMITIVE, T::Portable::BITS == T::Width::BITS) {
        (false, _) => Naming::Own,
        (true, true) => Naming::Primitive,
        (true, false) => Naming::PointerSized,
    };
    type Sign = T::Sign;
    type Stored = T::Stored;
    type IsInteger = True;
    type Probed = T;
}

#[diagnostic::do_not_recommend]
// SAFETY: `Scaled` is `repr(transparent)` over its integer.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Goal for Scaled<Integer<S, W>, R, P> {
    const FORMAT: Format = format_of::<S, W, At<R, P>>(None);
    type Sign = S;
    type Stored = W;
    type IsInteger = False;
    type Probed = Self;
}

#[diagnostic::do_not_recommend]
// SAFETY: `Ranged` is `repr(transparent)` over a type that has the layout of its raw integer.
unsafe impl<T: Rangeable, const MIN: i128, const MAX: i128> Goal for Ranged<T, MIN, MAX> {
    const FORMAT: Format = {
        let () = Self::VALID;
        format_of::<RawSign<T>, RawWidth<T>, T::Point>(Some((MIN, MAX)))
    };
    type Sign = RawSign<T>;
    type Stored = RawWidth<T>;
    type IsInteger = <T::Point as Point>::IsWhole;
    type Probed = (T, EndsOf<Self>);
}

/// Stands for the ends or the length that `T` has as const arguments.
pub struct EndsOf<T>(T);

impl<T: Probe<P>, P> Probed<P> for EndsOf<T> {}

/// Ends or a length that `fit!` and `at!` can take from a const parameter. Sealed.
///
/// Code that is generic over an end of a [`Ranged`](crate::Ranged) states this for that type, and code
/// that is generic over an array's length states it for `Bits<N>`. Every such type has it. The bound
/// tells the macros to make their proof when the code is instantiated, and not in `cargo check`.
///
/// ```
/// use widint::bounds::Bounded;
/// use widint::{Bits, Ranged, UInt, at, fit};
///
/// fn look_up<const N: usize, const MAX: i128>(table: &[u8; N], key: Ranged<UInt<4>, 1, MAX>) -> u8
/// where
///     Bits<N>: Bounded,
///     Ranged<UInt<4>, 1, MAX>: Bounded,
/// {
///     at!(table[key - 1])
/// }
/// assert_eq!(look_up::<3, 3>(&[10, 20, 30], fit!(2)), 20);
/// ```
pub trait Bounded: Probe<u8> + Sealed {}

pub trait Sealed {}
impl<const N: usize> Sealed for Bits<N> {}
impl<T: Rangeable, const MIN: i128, const MAX: i128> Sealed for Ranged<T, MIN, MAX> {}
impl<T: Sealed> Bounded for T {}

//! The types that a `Ranged` can hold.

use core::fmt::Debug;

use crate::scaled::term::Term;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::Source;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// What a [`Ranged`](crate::Ranged) can hold: any [`Integer`] or [`Scaled`]. Sealed.
///
/// ```
/// use widint::{Ranged, UInt, bounds::Rangeable};
///
/// struct Percent<T: Rangeable>(Ranged<T, 0, 100>);
/// let _ = Percent::<UInt<7>>(Ranged::MAX);
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Ranged` cannot hold `{Self}`",
    label = "expected a `UInt`, an `Int`, a `Fixed` or a `Decimal`",
    note = "for `u8`, write `UInt<8>`; it has the same size and speed. `ranged!(1..=12)` picks the smallest type"
)]
pub trait Rangeable: Term + Debug + MadeFrom<Self> + Transparent {}

/// # Safety
///
/// `Self` has the layout of its raw integer, and each such integer is a valid `Self`.
pub unsafe trait Transparent {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Rangeable for Integer<S, W> {}
#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Rangeable for Scaled<Integer<S, W>, R, P> {}

// SAFETY: it is that integer.
unsafe impl<S: Sign, W: Width> Transparent for Integer<S, W> {}
// SAFETY: `Scaled` is `repr(transparent)` over its integer, with no invariant of its own.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Transparent for Scaled<Integer<S, W>, R, P> {}

/// Says that [`Ranged::new`](crate::Ranged::new) accepts a `V` when the `Ranged` holds a `Self`.
/// For an integer, `V` is any [`Source`], and for fixed point it is `Self`. Sealed.
///
/// ```
/// use widint::bounds::{MadeFrom, Rangeable};
/// use widint::{Ranged, UInt};
///
/// fn percent<T: Rangeable + MadeFrom<V>, V: Copy>(value: V) -> Option<Ranged<T, 0, 100>> {
///     Ranged::new(value)
/// }
/// assert_eq!(percent::<UInt<7>, _>(101), None);
/// ```
#[diagnostic::on_unimplemented(
    message = "`new` cannot make a `Ranged` around `{Self}` from `{V}`",
    label = "expected an integer or a float for a ranged integer, and otherwise the fixed-point type itself",
    note = "for text, use `.parse()`; from another fixed-point type, `.narrow()`; for a literal, `ranged!(_; 0.5)`"
)]
pub trait MadeFrom<V>: Reads<V> {}

/// # Safety
///
/// `__Source` has the size of `V`, and each `V` is a valid one.
pub unsafe trait Reads<V> {
    /// `V`, as a source of the raw integer of `Self`.
    type __Source: Source;
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, V: Source> MadeFrom<V> for Integer<S, W> {}
#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> MadeFrom<Self> for Scaled<Integer<S, W>, R, P> {}

// SAFETY: the two types are one.
unsafe impl<S: Sign, W: Width, V: Source> Reads<V> for Integer<S, W> {
    type __Source = V;
}

// SAFETY: `Scaled` is `repr(transparent)` over its integer.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale> Reads<Self> for Scaled<Integer<S, W>, R, P> {
    type __Source = Integer<S, W>;
}

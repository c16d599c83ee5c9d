//! What may be given as the ends of a range of integers.

use core::ops::{Bound, Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use crate::ranged::value::Ranged;
use crate::storage::integer::Integer;
use crate::storage::operand::{Builtin, Operand};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// The first or last value of a progression of `T`: a `T`, or a primitive. Other widths are not
/// accepted, so that the type of `uint!(_; 1)` can be inferred.
///
/// ```
/// use widint::{UInt, uint};
/// assert!(UInt::<4>::progression(uint!(_; 1), 5, 2).eq([1, 3, 5]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an end of a progression of `{T}`",
    label = "expected that type or a primitive; convert with `.widen()` or `.narrow()`"
)]
pub trait End<T>: Operand {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> End<Self> for Integer<S, W> {}
#[diagnostic::do_not_recommend]
impl<T, P: Builtin> End<T> for P {}
#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> End<Integer<S, W>>
    for Ranged<Integer<S, W>, MIN, MAX>
{
}

/// An end of a progression of `T` that is not itself a `T`.
pub trait Unlike<T>: Operand {}

impl<T, P: Builtin> Unlike<T> for P {}
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Unlike<Integer<S, W>>
    for Ranged<Integer<S, W>, MIN, MAX>
{
}

/// Any `RangeBounds` of `T`, or a range of primitives. `Kind` tells which, and is inferred.
///
/// ```
/// use widint::{UInt, bounds::Span};
///
/// fn count<Kind>(range: impl Span<UInt<4>, Kind>) -> usize {
///     UInt::range(range).count()
/// }
/// assert_eq!((count(..), count(3..5)), (16, 2));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a range of `{T}`",
    label = "expected bounds of that type or of a primitive; convert with `.widen()` or `.narrow()`"
)]
pub trait Span<T, Kind> {
    #[doc(hidden)]
    type End: Operand;
    #[doc(hidden)]
    fn ends(&self) -> (Bound<&Self::End>, Bound<&Self::End>);
}

pub struct Typed;
pub struct Untyped;

#[diagnostic::do_not_recommend]
impl<T: Operand, R: RangeBounds<T>> Span<T, Typed> for R {
    type End = T;
    fn ends(&self) -> (Bound<&T>, Bound<&T>) {
        (self.start_bound(), self.end_bound())
    }
}

macro_rules! primitive_spans {
    ($($range:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, P: Unlike<T>> Span<T, Untyped> for $range {
            type End = P;
            fn ends(&self) -> (Bound<&P>, Bound<&P>) {
                (self.start_bound(), self.end_bound())
            }
        }
    )*};
}
primitive_spans!(
    Range<P>,
    RangeInclusive<P>,
    RangeFrom<P>,
    RangeTo<P>,
    RangeToInclusive<P>,
    (Bound<P>, Bound<P>)
);

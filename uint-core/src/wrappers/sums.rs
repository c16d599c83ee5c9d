//! `+` and `-`, for wrapped integers and wrapped fixed point alike.
//!
//! Each has one impl for both. With two, the compiler could not find the type of
//! `Wrapping(x.wrap()) + 1` from that of the result.
//!
//! That impl reads `Wrapping<T> + B`. [`Inside`] describes `T`: it turns a raw integer of any width
//! back into an integer or a fixed-point value. [`Addend`] describes `B`: it takes off any wrapper,
//! and names the type of the result. The sum itself is that of the raw integers, once `B` has the
//! places of `T`.
//!
//! A bare `B` is an `Addend` if it has the radix of `T` ([`Combines`]), a sign that any other
//! operator would accept ([`Beside`]), and no more places ([`NoPlaceLost`]). A wrapped `B` is one if
//! its value is, and may widen the result. `+=`, `-=` and `Sum` also ask that it does not
//! ([`Stays`]). `NoPlaceLost` and `Stays` have no items, and exist for their error messages.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::operand::Beside;
use super::{Saturating, Wrapping};
use crate::scaled::rescale::raise;
use crate::scaled::term::{Combines, PlacesOf, Point, PointOf, RawSign, RawWidth, Term, raw_of};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::logic::{IsTrue, True};
use crate::typelevel::scale::{Radix, Raised, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{AtMost, Max, Width};

/// What a wrapper holds: an `Integer` or a `Scaled`.
pub trait Inside: Term {
    /// The same type with another width.
    type With<X: Width>;
    fn with<X: Width>(raw: Integer<RawSign<Self>, X>) -> Self::With<X>;
    fn of(raw: Integer<RawSign<Self>, RawWidth<Self>>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Inside for Integer<S, W> {
    type With<X: Width> = Integer<S, X>;

    #[inline(always)]
    fn with<X: Width>(raw: Integer<S, X>) -> Integer<S, X> {
        raw
    }

    #[inline(always)]
    fn of(raw: Self) -> Self {
        raw
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> Inside for Scaled<Integer<S, W>, R, P> {
    type With<X: Width> = Scaled<Integer<S, X>, R, P>;

    #[inline(always)]
    fn with<X: Width>(raw: Integer<S, X>) -> Self::With<X> {
        Scaled::from_raw(raw)
    }

    #[inline(always)]
    fn of(raw: Integer<S, W>) -> Self {
        Self::from_raw(raw)
    }
}

/// What may be added to the wrapper `Left`.
#[diagnostic::on_unimplemented(
    message = "cannot combine `{Left}` with `{Self}`",
    label = "expected the same wrapper or a bare value, of the same sign and with no more places, or a primitive",
    note = "where arithmetic wraps or saturates, mixed signs have no right answer: convert one side with `widen` to keep its value, or with `wrap` to keep its bits"
)]
pub trait Addend<Left>: Copy {
    /// The width of the result, and what the result holds.
    type Width: Width;
    type Inside;
    type Term: Term;
    fn term(self) -> Self::Term;
}

#[diagnostic::on_unimplemented(
    message = "`{Right}` has more places than `{Left}`",
    label = "the sum would lose places, and this does not say how to round",
    note = "round the right side first, as in `x.round_to::<G>(mode)` for the G places of the left"
)]
pub trait NoPlaceLost<Left, Right> {}

#[diagnostic::do_not_recommend]
impl<Left, Right> NoPlaceLost<Left, Right> for True {}

#[diagnostic::on_unimplemented(
    message = "the result of this assignment is wider than `{Left}`",
    label = "the right side makes it `{Self}`",
    note = "two widths give the wider; to keep the left type, use the right side's bare value, `.0`"
)]
pub trait Stays<Left> {}

type RadixOf<T> = <PointOf<T> as Point>::Radix;

macro_rules! operator {
    ($Wrapper:ident $Op:ident $op:ident $Assign:ident $assign:ident $method:ident) => {
        // `O` is found from either side: from `T` while `B` is unknown, and the other way round.
        impl<T: Inside<With<B::Width> = O>, B: Addend<Self, Inside = O>, O> $Op<B> for $Wrapper<T> {
            type Output = $Wrapper<O>;
            #[inline]
            fn $op(self, rhs: B) -> $Wrapper<O> {
                $Wrapper(T::with::<B::Width>(
                    raw_of(self.0).resize::<_, B::Width>().$method(aligned::<T, _>(rhs.term())),
                ))
            }
        }

        impl<T: Inside<With<B::Width> = O>, B: Addend<$Wrapper<T>, Inside = O>, O> $Op<B>
            for &$Wrapper<T>
        {
            type Output = $Wrapper<O>;
            #[inline]
            fn $op(self, rhs: B) -> $Wrapper<O> {
                (*self).$op(rhs)
            }
        }

        impl<T: Inside, B: Addend<Self, Width: Stays<Self>>> $Assign<B> for $Wrapper<T> {
            #[inline]
            fn $assign(&mut self, rhs: B) {
                self.0 = T::of(raw_of(self.0).$method(aligned::<T, _>(rhs.term())));
            }
        }
    };
}

/// The width of `B`'s raw integer, with the places of `T`.
type Aligned<T, B> = Raised<RadixOf<T>, RawWidth<B>, PlacesOf<B>, PlacesOf<T>>;

#[inline]
fn aligned<T: Term, B: Term>(term: B) -> Integer<RawSign<B>, Aligned<T, B>> {
    raise::<RadixOf<T>, PlacesOf<B>, PlacesOf<T>, _, _>(raw_of(term))
}

macro_rules! wrapper {
    ($Wrapper:ident $add:ident $sub:ident) => {
        operator!($Wrapper Add add AddAssign add_assign $add);
        operator!($Wrapper Sub sub SubAssign sub_assign $sub);
        wrapper!(@wrapped $Wrapper $Wrapper<B>);
        wrapper!(@wrapped $Wrapper &$Wrapper<B>);

        impl<T: Inside, B> Addend<$Wrapper<T>> for B
        where
            B: Combines<T, Raw: Beside<$Wrapper<Integer<RawSign<T>, RawWidth<T>>>>>,
            <PointOf<T> as Point>::Takes<B::Point>: NoPlaceLost<T, B>,
        {
            type Width = RawWidth<T>;
            type Inside = T;
            type Term = B;
            #[inline(always)]
            fn term(self) -> B {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Inside, X: Width> Stays<$Wrapper<T>> for X where AtMost<X, RawWidth<T>>: IsTrue {}

        impl<T: Inside, B: Addend<Self, Width: Stays<Self>>> Sum<B> for $Wrapper<T> {
            #[inline]
            fn sum<I: Iterator<Item = B>>(terms: I) -> Self {
                let mut sum = Self(T::of(Integer::ZERO));
                terms.for_each(|term| sum += term);
                sum
            }
        }
    };
    (@wrapped $Wrapper:ident $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Inside, B: Inside + Addend<$Wrapper<T>>> Addend<$Wrapper<T>> for $right {
            type Width = Max<RawWidth<T>, Aligned<T, B>>;
            type Inside = T::With<Self::Width>;
            type Term = B;
            #[inline(always)]
            fn term(self) -> B {
                self.0
            }
        }
    };
}

wrapper!(Wrapping wrapping_add wrapping_sub);
wrapper!(Saturating saturating_add saturating_sub);

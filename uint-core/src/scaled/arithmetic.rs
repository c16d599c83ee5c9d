//! The exact operations: align the points, and apply the integers' own.

use core::ops::{Add, Mul, Neg, Sub};

use super::rescale::{raise, raise_by};
use super::results::TermResults;
use super::rules::{Difference, LeftWidth, Product, ProductPoint, RadixOf, Right, Sum, SumPoint};
use super::term::{Combines, PlacesOf, RawSign, Term, raw_of, with_point};
use super::value::Scaled;
use crate::integer::operators::prefix::Positive;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{CountOf, Places, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};

/// Both raw integers, with the same places.
#[inline]
pub(crate) const fn align<A: Term, B: Term>(
    a: A,
    b: B,
) -> (Integer<RawSign<A>, LeftWidth<A, B>>, Right<A, B>) {
    (
        raise::<RadixOf<A, B>, PlacesOf<A>, PlacesOf<B>, _, _>(raw_of(a)),
        raise::<RadixOf<A, B>, PlacesOf<B>, PlacesOf<A>, _, _>(raw_of(b)),
    )
}

#[inline]
pub(crate) const fn add<A: Term, B: Term>(a: A, b: B) -> Sum<A, B> {
    let (x, y) = align(a, b);
    with_point::<SumPoint<A, B>, _, _>(x.raw_add(&y))
}

#[inline]
pub(crate) const fn sub<A: Term, B: Term>(a: A, b: B) -> Difference<A, B> {
    let (x, y) = align(a, b);
    with_point::<SumPoint<A, B>, _, _>(x.raw_sub(&y))
}

#[inline]
pub(crate) const fn const_mul<A: Term, B: Term>(a: A, b: B) -> Product<A, B> {
    with_point::<ProductPoint<A, B>, _, _>(raw_of(a).raw_mul(&raw_of(b)))
}

/// Not `const`, so that it may be the integers' faster `*`.
#[inline]
pub(crate) fn mul<A: Term, B: Term>(a: A, b: B) -> Product<A, B> {
    with_point::<ProductPoint<A, B>, _, _>(raw_of(a) * raw_of(b))
}

macro_rules! operators {
    ($([$($lifetime:lifetime)?])*) => {$(
        operators!(@binary [$($lifetime)?] Add add Sum);
        operators!(@binary [$($lifetime)?] Sub sub Difference);
        operators!(@binary [$($lifetime)?] Mul mul Product);

        impl<$($lifetime,)? S: Sign, W: Width, R: Radix, P: Scale> Neg for $(&$lifetime)? Scaled<Integer<S, W>, R, P> {
            type Output = Scaled<<Integer<S, W> as Neg>::Output, R, P>;
            #[inline]
            fn neg(self) -> Self::Output {
                Scaled::from_raw(-self.raw())
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($lifetime,)? S: Sign, W: Width, R: Radix, P: Scale> Positive for $(&$lifetime)? Scaled<Integer<S, W>, R, P> {
            type Output = Scaled<Integer<S, W>, R, P>;
            #[inline]
            fn positive(self) -> Self::Output {
                Scaled::from_raw(self.raw())
            }
        }
    )*};
    (@binary [$($lifetime:lifetime)?] $Op:ident $op:ident $Output:ident) => {
        /// Exact. The [operator table](Scaled#operators) gives the result type.
        impl<$($lifetime,)? S: Sign, W: Width, R: Radix, P: Scale, B> $Op<B>
            for $(&$lifetime)? Scaled<Integer<S, W>, R, P>
        where
            B: Combines<Scaled<Integer<S, W>, R, P>>,
        {
            type Output = <Self as TermResults>::$Output<B>;
            #[inline]
            fn $op(self, rhs: B) -> Self::Output {
                $op(self, rhs)
            }
        }
    };
}
operators!([] ['a]);

/// # Exact arithmetic
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// The absolute value. It is unsigned, so that of `MIN` fits too.
    ///
    /// ```
    /// use widint::{Fixed, Int, UInt};
    ///
    /// let one: Fixed<UInt<16>, 15> = Fixed::<Int<16>, 15>::MIN.abs();
    /// assert_eq!(one, 1);
    /// ```
    #[inline]
    pub const fn abs(self) -> Scaled<Integer<Unsigned, W>, R, P> {
        Scaled::from_raw(self.raw().abs())
    }

    /// The exact remainder, at least 0 and below `|rhs|`. It is unsigned, and has the places of
    /// `self + rhs`. `rhs` has the same radix, or is an integer.
    ///
    /// # Panics
    ///
    /// If `rhs` is zero.
    ///
    /// ```
    /// use widint::{Decimal, Int, fixed};
    ///
    /// let heading = fixed!(Decimal<Int<16>, 1>; -22.5);
    /// assert_eq!(heading.rem_euclid(360u16).to_string(), "337.5");
    /// ```
    #[inline]
    #[track_caller]
    pub const fn rem_euclid<B: Combines<Self>>(self, rhs: B) -> <Self as TermResults>::Modulus<B> {
        let (x, y) = align(self, rhs);
        with_point::<SumPoint<Self, B>, _, _>(x.rem_euclid(y))
    }

    /// Multiplies exactly by 2<sup>K</sup>, or 10<sup>K</sup> for a `Decimal`. The result has the
    /// same places and more bits.
    ///
    /// ```
    /// use widint::{Fixed, Int, fixed};
    ///
    /// let louder: Fixed<Int<18>, 15> = fixed!(Fixed<Int<16>, 15>; 0.75).scale_up::<2>();
    /// assert_eq!(louder, 3);
    /// ```
    #[inline]
    pub const fn scale_up<const K: usize>(
        self,
    ) -> Scaled<Integer<S, R::Rescaled<W, Places<0>, Places<K>>>, R, P>
    where
        Places<K>: Scale,
    {
        Scaled::from_raw(raise_by::<R, CountOf<Places<K>>, S, W>(self.raw()).resize())
    }

    /// Divides exactly by 2<sup>K</sup>, or 10<sup>K</sup> for a `Decimal`. The result has the same
    /// bits and `K` more places.
    ///
    /// ```
    /// use widint::{Decimal, UInt, fixed};
    ///
    /// let rate: Decimal<UInt<16>, 4> = fixed!(Decimal<UInt<16>, 2>; 8.25).scale_down::<2>();
    /// assert_eq!(rate.to_string(), "0.0825");
    /// ```
    #[inline]
    pub const fn scale_down<const K: usize>(self) -> Scaled<Integer<S, W>, R, P::Plus<Places<K>>>
    where
        Places<K>: Scale,
    {
        Scaled::from_raw(self.raw())
    }
}

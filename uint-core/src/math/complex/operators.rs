//! The exact operators, with another complex number or with a real on the right.

use core::ops::{Add, Mul, Neg, Sub};

use super::value::Complex;
use crate::integer::rules::{Negation, WithSign};
use crate::scaled::arithmetic::{add, align, mul, sub};
use crate::scaled::rules::{Difference, Product, ProductPoint, Sum, SumPoint};
use crate::scaled::term::{
    Combines, Point, PointOf, Pointed, RawSign, RawWidth, Term, raw_of, with_point,
};
use crate::typelevel::sign::{Either, Signed};
use crate::typelevel::{Bits, Plus};

/// A signed raw integer that holds a product of an `A` and a `B`.
type SignedProduct<A, B> = WithSign<Either<RawSign<A>, RawSign<B>>, Plus<RawWidth<A>, RawWidth<B>>>;

macro_rules! part_by_part {
    ($($Op:ident $op:ident $Output:ident),*) => {$(
        /// Exact, part by part.
        impl<A: Term, B: Combines<A>> $Op<Complex<B>> for Complex<A> {
            type Output = Complex<$Output<A, B>>;
            #[inline]
            fn $op(self, rhs: Complex<B>) -> Self::Output {
                Complex { re: $op(self.re, rhs.re), im: $op(self.im, rhs.im) }
            }
        }

        /// Exact. The imaginary part keeps its value, in the type of the new real part.
        impl<A: Term, B: Combines<A>> $Op<B> for Complex<A> {
            type Output = Complex<$Output<A, B>>;
            #[inline]
            fn $op(self, rhs: B) -> Self::Output {
                let im = with_point::<SumPoint<A, B>, _, _>(align(self.im, rhs).0.resize());
                Complex { re: $op(self.re, rhs), im }
            }
        }
    )*};
}
part_by_part!(Add add Sum, Sub sub Difference);

/// Exact. Each part is signed, with one bit more than a signed product of two parts needs.
impl<A: Term, B: Combines<A>> Mul<Complex<B>> for Complex<A> {
    type Output = Complex<
        <ProductPoint<A, B> as Point>::Of<Signed, Plus<RawWidth<SignedProduct<A, B>>, Bits<1>>>,
    >;
    #[inline]
    fn mul(self, rhs: Complex<B>) -> Self::Output {
        let (a, b, c, d) = (raw_of(self.re), raw_of(self.im), raw_of(rhs.re), raw_of(rhs.im));
        Complex {
            re: with_point::<ProductPoint<A, B>, _, _>((a * c).raw_sub(&(b * d))),
            im: with_point::<ProductPoint<A, B>, _, _>((a * d).raw_add(&(b * c))),
        }
    }
}

/// Exact, part by part.
impl<A: Term, B: Combines<A>> Mul<B> for Complex<A> {
    type Output = Complex<Product<A, B>>;
    #[inline]
    fn mul(self, rhs: B) -> Self::Output {
        Complex { re: mul(self.re, rhs), im: mul(self.im, rhs) }
    }
}

/// Exact. Each part is signed, with one more bit.
impl<A: Term> Neg for Complex<A> {
    type Output = Complex<Pointed<PointOf<A>, Negation<RawWidth<A>>>>;
    #[inline]
    fn neg(self) -> Self::Output {
        let negated = |part| with_point::<PointOf<A>, _, _>(raw_of::<A>(part).raw_neg());
        Complex { re: negated(self.re), im: negated(self.im) }
    }
}

//! Fixed point in `exact!` and `ty!`.
//!
//! `a + b` becomes `Pair(a, b).exact_terms().exact_add()`. The first call sets foreign types aside.
//! In the second, the integers' method takes `self` and ours `&self`, so lookup tries theirs first.
//! Two methods of one rank would be ambiguous while an operand's type is still unknown.

use core::marker::PhantomData;

use super::operands::{Lone, Pair, Single, Terms};
use crate::integer::rules::Negation;
use crate::scaled::arithmetic::{self, align};
use crate::scaled::rules::{Difference, Product, Sum, SumPoint};
use crate::scaled::term::{At, Combines, PointOf, RawWidth, Term, raw_of};
use crate::scaled::value::Scaled;
use crate::storage::operand::Lifted;
use crate::typelevel::scale::{Radix, Scale};

impl<A: Term, B: Term> Pair<A, B> {
    /// The operands, now known not to be foreign.
    #[inline(always)]
    pub const fn exact_terms(self) -> Terms<A, B, SumPoint<A, B>> {
        Terms(self.0, self.1, PhantomData)
    }
}

impl<A: Term> Single<A> {
    /// The operand, now known not to be foreign.
    #[inline(always)]
    pub const fn exact_terms(self) -> Lone<A, PointOf<A>> {
        Lone(self.0, PhantomData)
    }
}

macro_rules! comparisons {
    ($($method:ident)*) => {$(
        /// The comparison of this name, by value.
        #[inline]
        pub const fn $method(&self) -> bool
        where
            B: Combines<A>,
        {
            let (x, y) = align(self.0, self.1);
            Pair(x, y).exact_terms().$method()
        }
    )*};
}

impl<A: Term, B: Term, R: Radix, P: Scale> Terms<A, B, At<R, P>> {
    /// The exact `+`.
    #[inline]
    pub const fn exact_add(&self) -> Sum<A, B>
    where
        B: Combines<A>,
    {
        arithmetic::add(self.0, self.1)
    }

    /// The exact `-`.
    #[inline]
    pub const fn exact_sub(&self) -> Difference<A, B>
    where
        B: Combines<A>,
    {
        arithmetic::sub(self.0, self.1)
    }

    /// The exact `*`.
    #[inline]
    pub const fn exact_mul(&self) -> Product<A, B>
    where
        B: Combines<A>,
    {
        arithmetic::const_mul(self.0, self.1)
    }

    comparisons!(exact_eq exact_ne exact_lt exact_le exact_gt exact_ge);
}

impl<A: Term, R: Radix, P: Scale> Lone<A, At<R, P>> {
    /// The exact `-x`.
    #[inline]
    pub const fn exact_neg(&self) -> Scaled<Negation<RawWidth<A>>, R, P> {
        Scaled::from_raw(raw_of(self.0).raw_neg())
    }

    /// `+x`.
    #[inline]
    pub const fn exact_positive(&self) -> Scaled<Lifted<A::Raw>, R, P> {
        Scaled::from_raw(raw_of(self.0))
    }
}

/// The result types of `core::ops`, and those of an integer with fixed point on its right.
pub mod output {
    use crate::scaled::rules::{Difference, Product, Sum};
    use crate::scaled::value::Scaled;
    use crate::storage::integer::Integer;
    use crate::typelevel::Width;
    use crate::typelevel::scale::{Radix, Scale};
    use crate::typelevel::sign::Sign;

    macro_rules! output {
        ($Op:ident $Output:ident) => {
            /// The operator of this name, for its type alone.
            pub trait $Op<B> {
                /// The type of the result.
                type Output;
            }

            impl<A: core::ops::$Op<B>, B> $Op<B> for A {
                type Output = A::Output;
            }

            output!([S: Sign, W: Width] Integer<S, W>, $Op $Output);
            for_primitives!(output $Op $Output);
        };
        ($t:ident $sign:ident $bits:literal [$Op:ident $Output:ident]) => {
            output!([] $t, $Op $Output);
        };
        ([$($generics:tt)*] $Left:ty, $Op:ident $Output:ident) => {
            #[diagnostic::do_not_recommend]
            impl<T: Sign, V: Width, R: Radix, P: Scale, $($generics)*> $Op<Scaled<Integer<T, V>, R, P>>
                for $Left
            {
                type Output = $Output<Self, Scaled<Integer<T, V>, R, P>>;
            }
        };
    }

    output!(Add Sum);
    output!(Sub Difference);
    output!(Mul Product);
}

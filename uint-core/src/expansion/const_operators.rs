//! The operators of `exact!`.
//!
//! `a / b` becomes `Pair(a, b).exact_div()`. For integer operands that finds the inherent method,
//! which is a `const fn` and is exact for two primitives too. For other types the impl's bounds
//! fail, and lookup goes on to the trait method of the same name, which is the type's own operator.
//! The operators that fixed point has too take one more step first, in `scaled_operators.rs`.

use core::ops;

use super::operands::{Lone, Pair, Single, Terms};
use crate::integer::operators::prefix::{Complement, Positive};
use crate::integer::refusals::NoShiftLeft;
use crate::integer::rules::{
    Difference, Intersection, Negation, Product, Quotient, Remainder, Shifted, SignOf, Sum, Union,
    WidthOf, WithSign,
};
use crate::scaled::term::Whole;
use crate::storage::integer::Integer;
use crate::storage::operand::{Lifted, Operand, Target, lift};
use crate::typelevel::logic::{And, Bool};
use crate::typelevel::sign::{Rules, Sign};
use crate::typelevel::{Below, Plus, Shortened, Width};

macro_rules! on_integers {
    ($Operands:ty: $($method:ident -> $Output:ty, |$x:ident, $y:ident| $body:expr;)*) => {
        impl<A: Operand, B: Operand> $Operands {$(
            /// The operator of this name, exact and by value.
            #[inline]
            #[track_caller]
            pub const fn $method(self) -> $Output {
                let ($x, $y) = (lift(self.0), lift(self.1));
                $body
            }
        )*}
    };
}

on_integers! { Terms<A, B, Whole>:
    exact_add -> Sum<A::Sign, A::Width, B>, |x, y| x.raw_add(&y);
    exact_sub -> Difference<A::Sign, A::Width, B>, |x, y| x.raw_sub(&y);
    exact_mul -> Product<A::Sign, A::Width, B>, |x, y| x.raw_mul(&y);
    exact_eq -> bool, |x, y| x.equals(&y);
    exact_ne -> bool, |x, y| !x.equals(&y);
    exact_lt -> bool, |x, y| x.is_below(&y);
    exact_le -> bool, |x, y| !y.is_below(&x);
    exact_gt -> bool, |x, y| y.is_below(&x);
    exact_ge -> bool, |x, y| !x.is_below(&y);
}

on_integers! { Pair<A, B>:
    exact_div -> Quotient<A::Sign, A::Width, B>, |x, y| x.div_rem(y).0;
    exact_rem -> Remainder<A::Sign, A::Width, B>, |x, y| x.wrapping_rem(y).resize();
    exact_bitand -> Intersection<A::Sign, A::Width, B>, |x, y| x.raw_and(&y);
    exact_bitor -> Union<A::Sign, A::Width, B>, |x, y| x.raw_or(&y);
    exact_bitxor -> Union<A::Sign, A::Width, B>, |x, y| x.raw_xor(&y);
    exact_shr -> Shifted<A::Sign, A::Width, B>, |x, y| x.unbounded_shr(y);
}

macro_rules! other_operators {
    ($($method:ident $Op:ident $op:ident,)* @compare $($test:ident $Trait:ident $compare:ident,)*) => {
        /// The operators of other types.
        pub trait OtherPair<A, B>: Sized {
            /// The operands.
            fn exact_operands(self) -> (A, B);

            /// Operands that are not both terms stay a `Pair`.
            #[inline]
            fn exact_terms(self) -> Self {
                self
            }

            /// Only an integer can be too narrow a mask.
            fn exact_check_mask(self) {}

            /// Only an integer can be unsigned.
            fn exact_check_sign(self) {}

            $(
                #[doc = concat!("The type's own `", stringify!($op), "`.")]
                #[inline]
                #[track_caller]
                fn $method(self) -> A::Output
                where
                    A: ops::$Op<B>,
                {
                    let (a, b) = self.exact_operands();
                    ops::$Op::$op(a, b)
                }
            )*
            $(
                #[doc = concat!("The type's own `", stringify!($compare), "`.")]
                #[inline]
                fn $test(self) -> bool
                where
                    A: $Trait<B>,
                {
                    let (a, b) = self.exact_operands();
                    A::$compare(&a, &b)
                }
            )*
        }
    };
}

other_operators! {
    exact_add Add add, exact_sub Sub sub, exact_mul Mul mul, exact_div Div div, exact_rem Rem rem,
    exact_bitand BitAnd bitand, exact_bitor BitOr bitor, exact_bitxor BitXor bitxor,
    exact_shl Shl shl, exact_shr Shr shr,
    @compare
    exact_eq PartialEq eq, exact_ne PartialEq ne, exact_lt PartialOrd lt, exact_le PartialOrd le,
    exact_gt PartialOrd gt, exact_ge PartialOrd ge,
}

impl<A: Operand, B: Operand> Pair<A, B> {
    /// Never compiles: the count is not a literal.
    pub const fn exact_shl(self) -> Lifted<A>
    where
        B::Sign: NoShiftLeft<A>,
    {
        match B::Sign::IMPOSSIBLE {}
    }

    /// Never called. For `A & B`, where `B` comes from `!`, its unused result is the warning.
    /// The array keeps the compiler from advising `let _ =`.
    pub fn exact_check_mask(self) -> <IsNarrowMask<A, B> as Bool>::If<[NarrowMask; 1], ()> {
        IsNarrowMask::<A, B>::choose((), |()| [NarrowMask], |()| ())
    }

    /// The same for `A | B` and `A ^ B`, where `B` is a mask of literals with a `!`.
    pub fn exact_check_sign(self) -> <IsNegativeMask<A, B> as Bool>::If<[NegativeMask; 1], ()> {
        IsNegativeMask::<A, B>::choose((), |()| [NegativeMask], |()| ())
    }
}

type IsNarrowMask<A, B> = And<<SignOf<B> as Rules>::IsUnsigned, Below<WidthOf<B>, WidthOf<A>>>;
type IsNegativeMask<A, B> = And<<SignOf<A> as Rules>::IsUnsigned, <SignOf<B> as Rules>::IsSigned>;

/// Carries a warning. This lint runs after inference, so it cannot change which programs compile.
#[must_use = "this mask is narrower than the other side of `&`, so the bits above it are cleared too; write `~` for `!` to keep them, or `+!` if that is meant"]
pub struct NarrowMask;

/// Carries a warning, as [`NarrowMask`] does.
#[must_use = "this `!` flips endless bits, so the result is negative although the other side is unsigned; write `~0xF0` if that is meant, or give the mask a width, as in `!0xF0u8` or `!uint!(8; 0xF0)`"]
pub struct NegativeMask;

impl<A, B> OtherPair<A, B> for Pair<A, B> {
    #[inline]
    fn exact_operands(self) -> (A, B) {
        (self.0, self.1)
    }
}

impl<A: Operand> Lone<A, Whole> {
    /// The exact `-x`.
    #[inline]
    pub const fn exact_neg(self) -> Negation<A::Width> {
        lift(self.0).raw_neg()
    }

    /// `+x`.
    #[inline]
    pub const fn exact_positive(self) -> Lifted<A> {
        lift(self.0)
    }
}

impl<A: Operand> Single<A> {
    /// `~x`.
    #[inline]
    pub const fn exact_complement(self) -> WithSign<A::Sign, A::Width> {
        lift(self.0).complement()
    }
}

impl<A: Target> Single<A> {
    /// `!x`, which loses nothing in the operand's own type.
    #[inline]
    pub const fn exact_not(self) -> A {
        lift(self.0).inverted().wrap()
    }
}

impl<S: Sign, W: Width> Single<&Integer<S, W>> {
    /// `!x`.
    #[inline]
    pub const fn exact_not(self) -> Integer<S, W> {
        self.0.inverted()
    }
}

impl Single<bool> {
    /// `!x`.
    #[inline]
    pub const fn exact_not(self) -> bool {
        !self.0
    }
}

macro_rules! other_prefixes {
    ($($method:ident $Op:path, $op:ident;)*) => {
        /// The prefix operators of other types.
        pub trait OtherSingle<A>: Sized {
            /// The operand.
            fn exact_operand(self) -> A;

            /// An operand that is no term stays a `Single`.
            #[inline]
            fn exact_terms(self) -> Self {
                self
            }
            $(
                #[doc = concat!("The type's own `", stringify!($op), "`.")]
                #[inline]
                fn $method(self) -> A::Output
                where
                    A: $Op,
                {
                    A::$op(self.exact_operand())
                }
            )*
        }
    };
}

other_prefixes! {
    exact_neg ops::Neg, neg;
    exact_not ops::Not, not;
    exact_complement Complement, complement;
    exact_positive Positive, positive;
}

impl<A> OtherSingle<A> for Single<A> {
    #[inline]
    fn exact_operand(self) -> A {
        self.0
    }
}

/// The type of `x << K`, for a literal `K`.
pub type ShiftedLeft<A, K> = Integer<SignOf<A>, Plus<WidthOf<A>, K>>;
/// The type of `x >> K`, for a literal `K`.
pub type ShiftedRight<A, K> = Integer<SignOf<A>, Shortened<WidthOf<A>, K>>;

/// `x << K`. The result does not name the operand's type, so a wrong one is a single error.
#[inline]
pub const fn shift_left<K: Width, S: Sign, W: Width>(
    x: impl Operand<Sign = S, Width = W>,
) -> ShiftedLeft<Integer<S, W>, K> {
    lift(x).raw_shl(K::BITS)
}

/// `x >> K`.
#[inline]
pub const fn shift_right<K: Width, S: Sign, W: Width>(
    x: impl Operand<Sign = S, Width = W>,
) -> ShiftedRight<Integer<S, W>, K> {
    lift(x).raw_shr(K::BITS)
}

/// `x >>> count`.
#[inline]
#[track_caller]
pub const fn unsigned_shr<A: Operand, B: Operand>(x: A, count: B) -> Lifted<A> {
    lift(x).unsigned_shr(count)
}

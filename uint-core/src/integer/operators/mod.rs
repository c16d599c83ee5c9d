//! The `core::ops` operators.
//!
//! Each has a single impl over [`Operand`] for its right side. With one impl per primitive, the
//! type of `x + 1` would stay unknown until the literal falls back to `i32`, too late for a method.

pub(crate) mod assign;
mod compare;
mod index;
pub(crate) mod prefix;

use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

use self::prefix::{Complement, Positive};
use super::raw::div::zero_divisor;
use super::refusals::NoShiftLeft;
use super::results::Results;
use super::rules::{Difference, Intersection, Product, Quotient, Remainder, Shifted, Sum, Union};
use super::shifts::negative_count;
use crate::storage::integer::Integer;
use crate::storage::operand::{Lifted, Memory, Operand, in_place, lift};
use crate::typelevel::Width;
use crate::typelevel::register::Register;
use crate::typelevel::sign::Sign;

/// The operator `Op`, with `Self` on the right of a primitive.
///
/// The orphan rule asks for an impl per primitive. Going through this trait keeps each of those
/// hundreds of impls free of width arithmetic, which is what the compiler spends its time on.
pub trait RightOf<Left, Op> {
    type Output;
    fn apply(left: Left, right: Self) -> Self::Output;
}

/// The forms with a primitive on the left. They are many and alike, so the docs leave them out.
macro_rules! primitive_left {
    ($t:ident $sign:ident $bits:literal [$Op:ident $op:ident]) => {
        primitive_left!(@impl [] $t, Integer<S, W>, $Op $op);
        primitive_left!(@impl ['r,] $t, &'r Integer<S, W>, $Op $op);
        primitive_left!(@impl ['l,] &'l $t, Integer<S, W>, $Op $op);
        primitive_left!(@impl ['l, 'r,] &'l $t, &'r Integer<S, W>, $Op $op);
    };
    (@impl [$($lifetimes:tt)*] $left:ty, $right:ty, $Op:ident $op:ident) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($lifetimes)* S: Sign, W: Width> $Op<$right> for $left
        where
            $right: RightOf<$left, name::$Op>,
        {
            type Output = <$right as RightOf<$left, name::$Op>>::Output;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: $right) -> <$right as RightOf<$left, name::$Op>>::Output {
                RightOf::apply(self, rhs)
            }
        }
    };
}

/// Evaluates `$body` on references to both operands. Only a narrow one is copied.
macro_rules! with_operands {
    ($x:ident = $left:expr, $y:ident = $right:ident: $R:ident => $body:expr) => {
        if Lifted::<$R>::WIDE {
            let ($x, $y) = ($left, in_place(&$right));
            $body
        } else {
            let ($x, $y) = ($left, &lift($right));
            $body
        }
    };
}

macro_rules! binary {
    ($(($Op:ident, $op:ident, $Output:ident, |$x:ident, $y:ident| $body:expr, $applies:expr $(,)?),)*) => {
        pub(crate) mod name {
            $(pub struct $Op;)*
        }
        $(binary!($Op $op $Output, |$x, $y| $body, $applies);)*
    };
    ($Op:ident $op:ident $Output:ident, |$x:ident, $y:ident| $body:expr, $applies:expr) => {
        /// Exact. The [operator table](Integer#operators) gives the result type.
        impl<S: Sign, W: Width, R: Operand> $Op<R> for Integer<S, W> {
            type Output = <Self as Results>::$Output<R>;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: R) -> Self::Output {
                if const { !Self::WIDE && !Lifted::<R>::WIDE && !<$Output<S, W, R>>::WIDE && $applies } {
                    return Integer::from_storage(in_register!($op, Self::__low(&self), R::__low(&rhs)));
                }
                with_operands!($x = &self, $y = rhs: R => $body)
            }
        }

        impl<S: Sign, W: Width, R: Operand> $Op<R> for &Integer<S, W> {
            type Output = <Integer<S, W> as Results>::$Output<R>;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: R) -> Self::Output {
                with_operands!($x = self, $y = rhs: R => $body)
            }
        }

        impl<L: Operand, R: Operand> RightOf<L, name::$Op> for R {
            type Output = $Output<L::Sign, L::Width, R>;
            #[inline]
            #[track_caller]
            fn apply(left: L, right: R) -> Self::Output {
                lift(left).$op(right)
            }
        }

        for_primitives!(primitive_left $Op $op);
    };
}

/// An operator on narrow values. It names neither, since a debug build stores every variable.
macro_rules! in_register {
    (add, $x:expr, $y:expr) => {
        Register::sum($x, $y)
    };
    (sub, $x:expr, $y:expr) => {
        Register::difference($x, $y)
    };
    (mul, $x:expr, $y:expr) => {
        Register::product($x, $y)
    };
    (div, $x:expr, $y:expr) => {
        Register::quotient($x, $y)
    };
    (rem, $x:expr, $y:expr) => {
        if $y == 0 { zero_divisor() } else { Register::remainder($x, $y) }
    };
    (bitand, $x:expr, $y:expr) => {
        Register::cut($x & $y)
    };
    (bitor, $x:expr, $y:expr) => {
        Register::cut($x | $y)
    };
    (bitxor, $x:expr, $y:expr) => {
        Register::cut($x ^ $y)
    };
    (shr, $x:expr, $y:expr) => {
        match $y as i64 {
            ..0 => negative_count(),
            count => Register::shifted_right($x, count as u32),
        }
    };
}

// After each operation comes the condition on which narrow types need only `in_register!`.
binary!(
    (Add, add, Sum, |x, y| x.raw_add(y), true),
    (Sub, sub, Difference, |x, y| x.raw_sub(y), true),
    (Mul, mul, Product, |x, y| x.fast_mul(y), true),
    (
        Div,
        div,
        Quotient,
        |x, y| x.fast_div(y),
        !S::SIGNED && !R::Sign::SIGNED && R::Width::BITS <= W::BITS
    ),
    (
        Rem,
        rem,
        Remainder,
        |x, y| x.fast_rem(y),
        !S::SIGNED && !R::Sign::SIGNED && R::Width::BITS == W::BITS
    ),
    (BitAnd, bitand, Intersection, |x, y| x.raw_and(y), true),
    (BitOr, bitor, Union, |x, y| x.raw_or(y), true),
    (BitXor, bitxor, Union, |x, y| x.raw_xor(y), true),
    (Shr, shr, Shifted, |x, y| x.unbounded_shr(*y), R::Width::BITS <= 32),
);

/// Never applies. It is here so that `x << n` gets an error that names the alternatives.
#[doc(hidden)]
impl<S: Sign, W: Width, R: Operand<Sign: NoShiftLeft<Self>>> Shl<R> for Integer<S, W> {
    type Output = Integer<S, <R::Sign as NoShiftLeft<Self>>::Width>;
    fn shl(self, _: R) -> Self::Output {
        match R::Sign::IMPOSSIBLE {}
    }
}

macro_rules! prefix {
    ($($operand:ty),*) => {$(
        impl<S: Sign, W: Width> Neg for $operand {
            type Output = <Integer<S, W> as Results>::Negation;
            #[inline]
            fn neg(self) -> Self::Output {
                self.raw_neg()
            }
        }

        impl<S: Sign, W: Width> Not for $operand {
            type Output = Integer<S, W>;
            #[inline]
            fn not(self) -> Self::Output {
                self.inverted()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width> Complement for $operand {
            type Output = <Integer<S, W> as Results>::WithSign;
            #[inline]
            fn complement(self) -> Self::Output {
                self.raw_not()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width> Positive for $operand {
            type Output = Integer<S, W>;
            #[inline]
            fn positive(self) -> Self::Output {
                lift(self)
            }
        }
    )*};
}
prefix!(Integer<S, W>, &Integer<S, W>);

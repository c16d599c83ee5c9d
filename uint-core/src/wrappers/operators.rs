//! The wrappers' operators: each is the exact operation, wrapped or clamped. `+` and `-` are in
//! `sums.rs`.

use core::iter::Product;
use core::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign,
    Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign,
};

use super::operand::{Beside, Mask, NoWiderThan, SignedOrUseWrappingNeg, Unwrap};
use super::{Saturating, Wrapping};
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::Operand;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// One operator, by value, by reference and as an assignment. `$Result` is the result's width.
macro_rules! operator {
    ($Wrapper:ident $Op:ident $op:ident $Assign:ident $assign:ident, R: $Bound:path $(| $Fits:path)?,
     $Result:ty, |$x:ident, $y:ident| $body:expr) => {
        impl<S: Sign, W: Width, R: $Bound> $Op<R> for $Wrapper<Integer<S, W>> {
            type Output = $Wrapper<Integer<S, $Result>>;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: R) -> Self::Output {
                let ($x, $y) = (self.0.resize::<S, $Result>(), rhs.operand());
                $Wrapper($body)
            }
        }

        impl<S: Sign, W: Width, R: $Bound> $Op<R> for &$Wrapper<Integer<S, W>> {
            type Output = $Wrapper<Integer<S, $Result>>;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: R) -> Self::Output {
                (*self).$op(rhs)
            }
        }

        impl<S: Sign, W: Width, R: $Bound $(+ $Fits)?> $Assign<R> for $Wrapper<Integer<S, W>> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, rhs: R) {
                self.0 = (*self).$op(rhs).0.resize();
            }
        }
    };
}

macro_rules! arithmetic {
    ($($Op:ident $op:ident $Assign:ident $assign:ident |$x:ident, $y:ident| $wrap:expr, $clamp:expr;)*) => {$(
        operator!(Wrapping $Op $op $Assign $assign,
            R: Beside<Wrapping<Integer<S, W>>> | NoWiderThan<Self>, R::Width, |$x, $y| $wrap);
        operator!(Saturating $Op $op $Assign $assign,
            R: Beside<Saturating<Integer<S, W>>> | NoWiderThan<Self>, R::Width, |$x, $y| $clamp);
    )*};
}

arithmetic! {
    Mul mul MulAssign mul_assign |x, y| x.wrapping_mul(y), x.saturating_mul(y);
    Div div DivAssign div_assign |x, y| x.wrapping_div(y), x.saturating_div(y);
    Rem rem RemAssign rem_assign |x, y| x.wrapping_rem(y), x.wrapping_rem(y);
}

macro_rules! bitwise {
    ($($Op:ident $op:ident $Assign:ident $assign:ident;)*) => {$(
        operator!(Wrapping $Op $op $Assign $assign,
            R: Mask<Wrapping<Integer<S, W>>> | NoWiderThan<Self>, R::Width, |x, y| x.$op(y).wrapped());
        operator!(Saturating $Op $op $Assign $assign,
            R: Mask<Saturating<Integer<S, W>>> | NoWiderThan<Self>, R::Width,
            |x, y| if R::IS_OTHER_SIGN { x.$op(y).wrapped() } else { x.$op(y).clamped() });
    )*};
}

bitwise! {
    BitAnd bitand BitAndAssign bitand_assign;
    BitOr bitor BitOrAssign bitor_assign;
    BitXor bitxor BitXorAssign bitxor_assign;
}

operator!(Wrapping Shl shl ShlAssign shl_assign, R: Unwrap, W, |x, n| x.unbounded_shl(n));
operator!(Wrapping Shr shr ShrAssign shr_assign, R: Unwrap, W, |x, n| x.unbounded_shr(n));
operator!(Saturating Shl shl ShlAssign shl_assign, R: Unwrap, W, |x, n| clamped_shl(x, n));
operator!(Saturating Shr shr ShrAssign shr_assign, R: Unwrap, W, |x, n| x.unbounded_shr(n));

#[inline]
#[track_caller]
fn clamped_shl<S: Sign, W: Width>(x: Integer<S, W>, count: impl Operand) -> Integer<S, W> {
    let shifted = x.unbounded_shl(count);
    if shifted.unbounded_shr(count) == x { shifted } else { Integer::limit(x.is_negative()) }
}

macro_rules! prefixes_and_folds {
    ($Wrapper:ident $neg:ident $convert:ident) => {
        prefixes_and_folds!(@prefixes $Wrapper $neg $Wrapper<Integer<S, W>>);
        prefixes_and_folds!(@prefixes $Wrapper $neg &$Wrapper<Integer<S, W>>);

        impl<S: Sign, W: Width, R: Beside<Self> + NoWiderThan<Self>> Product<R> for $Wrapper<Integer<S, W>> {
            #[inline]
            fn product<I: Iterator<Item = R>>(mut factors: I) -> Self {
                // Starting from the first factor serves `Int<1>`, which has no 1.
                let first = match factors.next() {
                    Some(first) => Integer::$convert(first.operand()),
                    None => Integer::$convert(UInt::<1>::MAX),
                };
                factors.fold(Self(first), |product, factor| Self((product * factor).0.resize()))
            }
        }
    };
    (@prefixes $Wrapper:ident $neg:ident $operand:ty) => {
        /// For signed types only.
        impl<S: Sign, W: Width> Neg for $operand
        where
            S: SignedOrUseWrappingNeg,
        {
            type Output = $Wrapper<Integer<S, W>>;
            #[inline]
            fn neg(self) -> Self::Output {
                $Wrapper(self.0.$neg())
            }
        }

        impl<S: Sign, W: Width> Not for $operand {
            type Output = $Wrapper<Integer<S, W>>;
            #[inline]
            fn not(self) -> Self::Output {
                $Wrapper(!self.0)
            }
        }
    };
}

prefixes_and_folds!(Wrapping wrapping_neg wrapping_from);
prefixes_and_folds!(Saturating saturating_neg saturating_from);

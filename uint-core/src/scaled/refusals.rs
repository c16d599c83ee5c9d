//! The operators that fixed point lacks, each with an error that says what to write instead.
//! `integer/refusals.rs` explains the pattern.

use core::convert::Infallible;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign,
    Sub, SubAssign,
};

use super::term::{At, Term};
use super::value::{Raw, Scaled};
use crate::typelevel::scale::{Radix, Scale};

macro_rules! refusal {
    ($Name:ident for [$($Op:ident $op:ident),*] and [$($Assign:ident $assign:ident),*], $($message:tt)*) => {
        #[diagnostic::on_unimplemented($($message)*)]
        pub trait $Name {
            /// A result that stays unknown, so that it causes no other error first.
            type Raw: Raw;
            type Scale: Scale;
            const IMPOSSIBLE: Infallible;
        }

        $(
            #[doc(hidden)]
            impl<T: Raw, R: Radix, P: Scale, B: Term<Point: $Name>> $Op<B> for Scaled<T, R, P> {
                type Output = Scaled<<B::Point as $Name>::Raw, R, <B::Point as $Name>::Scale>;
                fn $op(self, _: B) -> Self::Output {
                    match B::Point::IMPOSSIBLE {}
                }
            }
        )*
        $(
            #[doc(hidden)]
            impl<T: Raw, R: Radix, P: Scale, B: Term<Point: $Name>> $Assign<B> for Scaled<T, R, P> {
                fn $assign(&mut self, _: B) {
                    match B::Point::IMPOSSIBLE {}
                }
            }
        )*
    };
}

refusal!(
    NoDivision for [Div div] and [DivAssign div_assign],
    message = "`/` cannot compile on a `Fixed` or `Decimal`, since a quotient may need endless places",
    label = "this does not say how many places to keep, or how to round",
    note = "for G places, write `x.div_round::<G, _>(y, RoundMode::HalfEven)`",
    note = "to divide exactly by a power of the radix, write `x.scale_down::<K>()`"
);

refusal!(
    NoRemainder for [Rem rem] and [RemAssign rem_assign],
    message = "`%` cannot compile on a `Fixed` or `Decimal`",
    label = "this does not say how the quotient is rounded",
    note = "write `x.rem_euclid(y)`, or `x - y * x.div_round::<0, _>(y, RoundMode::Trunc)` to keep the sign of `x`"
);

refusal!(
    NoShift for [Shl shl, Shr shr] and [ShlAssign shl_assign, ShrAssign shr_assign],
    message = "`<<` and `>>` cannot compile on a `Fixed` or `Decimal`, since they would drop digits",
    label = "the result's type would depend on this count",
    note = "to multiply or divide exactly by the radix to the K, write `x.scale_up::<K>()` or `x.scale_down::<K>()`",
    note = "to drop places, write `x.round_to::<G>(mode)`; to shift the integer inside, take `x.raw()`"
);

refusal!(
    NoSumAssign for [] and [AddAssign add_assign, SubAssign sub_assign],
    message = "`+=` and `-=` cannot compile on a `Fixed` or `Decimal`, since the result needs one more bit",
    label = "the result may not fit the left side",
    note = "to add up exactly, use `Iterator::sum`, or `sum` and `dot` in `widint::array` and `widint::slice`",
    note = "to stay in one type, make it a `Wrapping` or `Saturating`, which have both, or write `x = (x + y).narrow()?`"
);

refusal!(
    NoProductAssign for [] and [MulAssign mul_assign],
    message = "`*=` cannot compile on a `Fixed` or `Decimal`, since a product needs the bits and places of both factors",
    label = "the product may not fit the left side",
    note = "say what happens to the rest: `x = (x * y).round(mode).saturate()`"
);

refusal!(
    NoPrimitiveOnTheLeft for [] and [],
    message = "an integer cannot stand on the left of a `Fixed` or `Decimal`",
    label = "the fixed-point value must come first",
    note = "swap the sides, as in `price * count`, or keep the order inside `exact!`, as in `exact!(count - price)`"
);

/// A primitive has several impls of each of these already, so one more changes no inference. The
/// bound is on a type of ours, so that coherence knows that it never holds, as `ty!` needs.
macro_rules! primitive_left {
    ($t:ident $sign:ident $bits:literal [$Op:ident $op:ident]) => {
        #[doc(hidden)]
        impl<T: Raw, R: Radix, P: Scale> $Op<Scaled<T, R, P>> for $t
        where
            At<R, P>: NoPrimitiveOnTheLeft,
        {
            type Output = Scaled<
                <At<R, P> as NoPrimitiveOnTheLeft>::Raw,
                R,
                <At<R, P> as NoPrimitiveOnTheLeft>::Scale,
            >;
            fn $op(self, _: Scaled<T, R, P>) -> Self::Output {
                match At::<R, P>::IMPOSSIBLE {}
            }
        }
    };
}
for_primitives!(primitive_left Add add);
for_primitives!(primitive_left Sub sub);
for_primitives!(primitive_left Mul mul);

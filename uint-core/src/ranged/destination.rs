//! Conversions into a `Ranged`. Each checks the range, or does not compile.

use core::convert::Infallible;

use super::inside::Rangeable;
use super::value::Ranged;
use crate::integer::convert::destination::{self as integer, Destination};
use crate::scaled::convert::{self as scaled, ScaledDestination};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Destination
    for Ranged<Integer<S, W>, MIN, MAX>
{
}

// SAFETY: `Ranged` is `repr(transparent)` over that integer.
unsafe impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> integer::Placed
    for Ranged<Integer<S, W>, MIN, MAX>
{
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>
    ScaledDestination<R, P> for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
}

// SAFETY: `Ranged` is `repr(transparent)` over that `Scaled`.
unsafe impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128> scaled::Placed
    for Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    type __Plain = Scaled<Integer<S, W>, R, P>;
    const __RAW_ENDS: Option<(Integer<S, W>, Integer<S, W>)> = Some(Self::RAW_ENDS);
    const __OUT_OF_RANGE: OutOfRange = Self::OUT_OF_RANGE;
}

macro_rules! try_from_primitive {
    ($t:ident $sign:ident $bits:literal []) => {
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> TryFrom<$t>
            for Ranged<Integer<S, W>, MIN, MAX>
        {
            type Error = OutOfRange;
            #[inline]
            fn try_from(value: $t) -> Result<Self, OutOfRange> {
                Self::new(value).ok_or(Self::OUT_OF_RANGE)
            }
        }
    };
}
for_primitives!(try_from_primitive);

/// Nothing implements it. `integer/refusals.rs` explains the pattern.
#[diagnostic::on_unimplemented(
    message = "there is no `From` conversion from `{A}` into `{T}`",
    label = "`From` checks only widths, so it cannot keep to a range",
    note = "if the value is always in range, `fit!(..)` proves that; otherwise `try_from` and `try_into` are spelled `.narrow()`, and there are also `.strict()`, `.saturate()` and, for an integer, `.wrap()`"
)]
pub trait NoFrom<A, T> {
    const IMPOSSIBLE: Infallible;
}

macro_rules! refuse_from {
    ($([$($generics:tt)*] $A:ty;)*) => {$(
        #[doc(hidden)]
        impl<$($generics)*, T: Rangeable, const MIN: i128, const MAX: i128> From<$A> for Ranged<T, MIN, MAX>
        where
            (): NoFrom<$A, Self>,
        {
            fn from(_: $A) -> Self {
                match <() as NoFrom<$A, Self>>::IMPOSSIBLE {}
            }
        }
    )*};
}

refuse_from! {
    [S: Sign, W: Width] Integer<S, W>;
    [S: Sign, W: Width, R: Radix, P: Scale] Scaled<Integer<S, W>, R, P>;
}

//! A `Ranged` counts as its `T` wherever a value is only read.
//!
//! It is never a `Target` or a `Format`. Those promise that any raw integer is a valid value.

use super::inside::Rangeable;
use super::value::Ranged;
use crate::scaled::term::{At, Parts, Term};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Ends, Memory, Operand};
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

impl<T: Rangeable, const MIN: i128, const MAX: i128> Ends for Ranged<T, MIN, MAX> {
    const RANGE: Option<(i128, i128)> = Some((MIN, MAX));
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Operand
    for Ranged<Integer<S, W>, MIN, MAX>
{
    type Sign = S;
    type Width = W;
}

// SAFETY: `Ranged` is `repr(transparent)` over that integer.
unsafe impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Memory
    for Ranged<Integer<S, W>, MIN, MAX>
{
    type Stored = W;
    const __RANGE: Option<(i128, i128)> = Some(Self::ENDS);
    type __Ends = Self;
    #[inline(always)]
    fn __low(x: &Self) -> u128 {
        Integer::__low(&x.value())
    }
}

macro_rules! scaled_terms {
    ($([$($lifetimes:lifetime)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($lifetimes,)* S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>
            Term for $(&$lifetimes)* Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
        {
        }

        #[diagnostic::do_not_recommend]
        // SAFETY: `Ranged` and `Scaled` are `repr(transparent)` over the integer.
        unsafe impl<$($lifetimes,)* S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>
            Parts for $(&$lifetimes)* Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
        {
            type Raw = $(&$lifetimes)* Integer<S, W>;
            type Point = At<R, P>;
            const __RANGE: Option<(i128, i128)> = Some(Ranged::<Scaled<Integer<S, W>, R, P>, MIN, MAX>::ENDS);
            type __Ends = Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>;
        }
    )*};
}
scaled_terms!([] ['a] ['a 'b]);

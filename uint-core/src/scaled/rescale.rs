//! Moving the point of a raw integer: the only code that tells the two radices apart.

use core::marker::PhantomData;

use crate::integer::rounding::mode::RoundMode;
use crate::storage::integer::{Integer, UInt};
use crate::typelevel::scale::{Gain, Radix, Raised};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Max, Minus, Plus, Width};

struct Power<R, K>(PhantomData<(R, K)>);

impl<R: Radix, K: Width> Power<R, K> {
    /// 10^K. Binary has no use for it, and is spared the work.
    const OF_TEN: Integer<Unsigned, Max<Gain<R, K>, Bits<1>>> = match R::RADIX {
        10 => UInt::<4>::from_low(10).wrapped::<Unsigned, _>().wrapping_pow(K::BITS),
        _ => Integer::ZERO,
    };
}

/// `x * R^K`, in a type that holds it and is no wider than [`Gain`] asks for.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn up<R: Radix, K: Width, S: Sign, W: Width, X: Width>(x: &Integer<S, W>) -> Integer<S, X> {
    if const { K::BITS == 0 } {
        x.resize()
    } else if const { R::RADIX == 2 } {
        x.raw_shl(K::BITS)
    } else {
        x.raw_mul(&Power::<R, K>::OF_TEN)
    }
}

/// `x * R^K`.
#[inline]
pub(crate) const fn raise_by<R: Radix, K: Width, S: Sign, W: Width>(
    x: Integer<S, W>,
) -> Integer<S, Plus<W, Gain<R, K>>> {
    up::<R, K, S, W, _>(&x)
}

/// Takes `x` from `P` places to `G`, if that is more.
#[inline]
pub(crate) const fn raise<R: Radix, P: Width, G: Width, S: Sign, W: Width>(
    x: Integer<S, W>,
) -> Integer<S, Raised<R, W, P, G>> {
    up::<R, Minus<G, P>, S, W, _>(&x)
}

/// `x / R^K`, in a type that holds it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn lower_by<R: Radix, K: Width, S: Sign, W: Width, X: Width>(
    x: Integer<S, W>,
    mode: RoundMode,
) -> Integer<S, X> {
    if const { K::BITS == 0 } {
        x.resize()
    } else if const { R::RADIX == 2 } {
        x.product_shr_round(K::BITS, mode)
    } else if const { W::BITS <= 64 && K::BITS < 19 } {
        x.raw_div_round(&Power::<R, K>::OF_TEN, mode)
    } else {
        x.raw_div_ten_to::<K, X>(mode)
    }
}

/// Takes `x` from `P` places to `G`, in a type that holds the result.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn rescale<R: Radix, P: Width, G: Width, S: Sign, W: Width, X: Width>(
    x: Integer<S, W>,
    mode: RoundMode,
) -> Integer<S, X> {
    lower_by::<R, Minus<P, G>, S, _, X>(raise::<R, P, G, S, W>(x), mode)
}

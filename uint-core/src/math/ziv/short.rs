//! The same test on one word, ahead of the ladder, for the kernels that work in 32 bits.

use crate::integer::rounding::mode::RoundMode;
use crate::typelevel::Width;
use crate::typelevel::scale::{Gain, Radix, Scale};

/// Whether 32 bits nearly always decide a result with these places.
pub(crate) const fn is_short<R: Radix, G: Scale>() -> bool {
    Gain::<R, G::Count>::BITS <= 18
}

/// The raw result with `G` places, if a value with `point` binary places decides it. That value is out
/// by less than `error`.
#[inline(always)]
pub(crate) const fn decided<R: Radix, G: Scale>(
    value: i64,
    point: u32,
    error: u32,
    mode: RoundMode,
) -> Option<i32> {
    let fives = const { if R::RADIX == 10 { 5u32.wrapping_pow(G::PLACES) } else { 1 } };
    let (dropped, error) = (point - G::PLACES, error * fives);
    let half = (mode.is_nearest() as u32) << (dropped - 1);
    let above = value * fives as i64 + (half + error) as i64;
    if above as u32 & (u32::MAX >> (32 - dropped)) < 2 * error {
        return None;
    }
    let below = (above >> dropped) as i32;
    Some(below + (!mode.is_nearest() && mode.leans_up(below < 0, below & 1 != 0)) as i32)
}

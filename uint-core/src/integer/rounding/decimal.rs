//! Division by a power of ten that is known at compile time, as multiplications.
//!
//! The compiler does this itself up to 64 bits. Past that, the magnitude is swept once for each 19
//! digits, with a reciprocal that is a constant.

use super::mode::{Dropped, RoundMode};
use crate::limbs::div::reciprocal::Reciprocal;
use crate::limbs::word::funnel_left;
use crate::storage::integer::Integer;
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The most digits that a limb always holds.
pub(crate) const LIMB_DIGITS: u32 = 19;

/// How many sweeps of 19 digits come before the last, which takes at least one.
const fn full_sweeps(digits: u32) -> u32 {
    digits.saturating_sub(1) / LIMB_DIGITS
}

/// A power of ten that fits a limb.
#[derive(Clone, Copy)]
pub(crate) struct Divisor {
    power: u64,
    shift: u32,
    reciprocal: Reciprocal,
}

impl Divisor {
    pub(crate) const fn ten_to(digits: u32) -> Self {
        let power = 10u64.pow(digits);
        let shift = power.leading_zeros();
        Self { power, shift, reciprocal: Reciprocal::new(power << shift) }
    }

    /// The divisor that remains of 10^`digits` after the full sweeps.
    const fn last_of(digits: u32) -> Self {
        Self::ten_to(digits - full_sweeps(digits) * LIMB_DIGITS)
    }

    /// Divides in place, and returns the remainder.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn divide(self, x: &mut [u64]) -> u64 {
        let mut rest = 0;
        each!(for i in (0..x.len()).rev() {
            // Real values leave most of a product's high limbs empty.
            if rest == 0 && (i + 1 == x.len() || x[i] < self.power) {
                (x[i], rest) = if x[i] < self.power {
                    (0, x[i])
                } else {
                    (x[i] / self.power, x[i] % self.power)
                };
            } else {
                let high = funnel_left(rest, x[i], self.shift);
                (x[i], rest) = self.reciprocal.divide(high, x[i] << self.shift);
                rest >>= self.shift;
            }
        });
        rest
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// The magnitude without its last K digits, and those digits. Only for K up to 19.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn split_digits<K: Width>(&self) -> (Integer<Unsigned, W>, u64) {
        let mut limbs = self.magnitude();
        let rest = const { Divisor::last_of(K::BITS) }.divide(limbs.get_mut());
        (Integer::from_buffer(&limbs), rest)
    }

    /// The magnitude over 10^K, rounded down, and what that drops.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn without_digits<K: Width>(&self) -> (Integer<Unsigned, W>, Dropped) {
        let (mut limbs, mut sticky) = (self.magnitude(), false);
        each!(for _sweep in 0..full_sweeps(K::BITS) as usize {
            sticky |= const { Divisor::ten_to(LIMB_DIGITS) }.divide(limbs.get_mut()) != 0;
        });
        let last = const { Divisor::last_of(K::BITS) };
        let (rest, half) = (last.divide(limbs.get_mut()), last.power.div_ceil(2));
        let dropped = Dropped { half: rest >= half, sticky: sticky | (rest != 0) & (rest != half) };
        (Integer::from_buffer(&limbs), dropped)
    }

    /// The value over 10^K, in a type that holds it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_div_ten_to<K: Width, X: Width>(
        &self,
        mode: RoundMode,
    ) -> Integer<S, X> {
        let (magnitude, dropped) = self.without_digits::<K>();
        let negative = self.is_negative();
        let away = mode.steps(mode.leans_away(negative, magnitude.is_odd()), dropped);
        magnitude.raw_add::<_, _, Unsigned, X>(&lift(away)).raw_neg_if(negative)
    }
}

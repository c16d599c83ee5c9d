//! Rounded division by a power of two.
//!
//! Up to 128 bits that is `(x + bias) >> count`, in the value's own storage, so that vector lanes
//! stay narrow. Where the storage has no spare bit the sum could overflow, and there are two cures.
//! Rounding the low bits apart always costs an operation or two. Testing for the overflow costs
//! more, but nothing if the optimiser can see the range, as it can after a multiplication.

use super::mode::{Dropped, RoundMode};
use crate::storage::integer::Integer;
use crate::storage::operand::lift;
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Width};

impl<S: Sign, W: Width> Integer<S, W> {
    /// The value over 2^`count`, in a type that holds it. The count may be anything.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_shr_round<X: Width>(
        &self,
        count: u32,
        mode: RoundMode,
    ) -> Integer<S, X> {
        self.shr_round::<X, false>(count, mode)
    }

    /// The same, for a value that is most often a product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn product_shr_round<X: Width>(
        &self,
        count: u32,
        mode: RoundMode,
    ) -> Integer<S, X> {
        self.shr_round::<X, true>(count, mode)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn shr_round<X: Width, const PRODUCT: bool>(
        &self,
        count: u32,
        mode: RoundMode,
    ) -> Integer<S, X> {
        if count == 0 {
            return self.resize();
        }
        let floor: Integer<S, X> = self.raw_shr(count);
        let leans = mode.leans_up(self.is_negative(), floor.is_odd());
        if const { !Self::WIDE } && count < W::BITS - S::SIGNED as u32 {
            return self.biased_shr::<PRODUCT>(count, mode, leans).resize();
        }
        let half = self.raw_shr::<Unsigned, Bits<8>>(count - 1).is_odd();
        let sticky = !self.is_zero() && self.trailing_zeros() < count - 1;
        floor.raw_add(&lift(mode.steps(leans, Dropped { half, sticky })))
    }

    #[inline(always)]
    const fn biased_shr<const PRODUCT: bool>(
        &self,
        count: u32,
        mode: RoundMode,
        leans: bool,
    ) -> Self {
        macro_rules! in_primitive {
            ($P:ident, $U:ident) => {{
                let (x, half) = (self.low() as $P, (1 as $P).wrapping_shl(count - 1));
                let mask = half - 1 + half;
                let bias = match (mode.is_nearest(), leans) {
                    (true, _) => half - 1 + leans as $P,
                    (false, true) => mask,
                    (false, false) => 0,
                };
                let floor = x.wrapping_shr(count);
                (if W::BITS < $P::BITS || (PRODUCT && x <= $P::MAX - bias) {
                    x.wrapping_add(bias).wrapping_shr(count)
                } else if PRODUCT {
                    $P::MAX.wrapping_shr(count) + 1
                } else if matches!(mode, RoundMode::HalfCeil) && count > 1 {
                    (x.wrapping_shr(count - 1) + 1) >> 1
                } else if !mode.is_nearest() {
                    floor + (leans & (x & mask != 0)) as $P
                } else {
                    floor + ((x & mask) as $U + bias as $U).wrapping_shr(count) as $P
                }) as u128
            }};
        }
        Self::from_low(on_primitive!(W::BITS, |U, I| {
            if S::SIGNED { in_primitive!(I, U) } else { in_primitive!(U, U) }
        }))
    }
}

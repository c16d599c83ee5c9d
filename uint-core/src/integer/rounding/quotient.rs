//! Rounded division by any divisor, in the form that is quickest for the widths.

use super::mode::RoundMode;
use crate::storage::integer::{Int, Integer};
use crate::storage::operand::lift;
use crate::typelevel::sign::{Common, Either, Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

impl<S: Sign, W: Width> Integer<S, W> {
    /// The quotient, in a type that holds it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) const fn raw_div_round<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
        mode: RoundMode,
    ) -> Integer<Q, X> {
        let (negative, divisor) = (self.is_negative() != rhs.is_negative(), rhs.abs());
        if const { has_headroom(Common::<S, W, T, V>::BITS) } && !mode.needs_parity() {
            // A bias before the division spares the remainder.
            let leans = mode.leans_away(negative, false);
            let bias: Integer<Unsigned, V> = match (mode.is_nearest(), leans) {
                (true, _) => divisor.raw_sub::<_, _, Unsigned, V>(&lift(!leans)).raw_shr(1),
                (false, true) => divisor.raw_sub(&lift(true)),
                (false, false) => Integer::ZERO,
            };
            let size =
                self.abs().raw_add::<_, _, Unsigned, Plus<Common<S, W, T, V>, Bits<1>>>(&bias);
            return size.wrapping_div(divisor).raw_neg_if(negative);
        }
        if const { Common::<S, W, T, V>::BITS > 64 } {
            // There is no signed instruction, so the sign goes on once, at the end.
            let (size, rest): (Integer<Unsigned, W>, Integer<Unsigned, V>) =
                self.abs().raw_div_rem(&divisor);
            let away = steps::<V, V>(rest, divisor, mode.leans_away(negative, size.is_odd()), mode);
            return size.raw_add::<_, _, Unsigned, X>(&lift(away)).raw_neg_if(negative);
        }
        let (quotient, rest): (Integer<Either<S, T>, X>, Self) = self.raw_div_rem(rhs);
        let rest: Integer<Unsigned, Common<S, W, T, V>> = rest.abs().resize();
        let away = steps(rest, divisor, mode.leans_away(negative, quotient.is_odd()), mode);
        let step: Integer<Q, X> = Int::<2>::from_low((-(negative as i8) | 1) as u128).resize();
        quotient.raw_add(&if away { step } else { Integer::ZERO })
    }
}

/// Whether a remainder takes the quotient away from zero. `Y` is no narrower than `V`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn steps<Y: Width, V: Width>(
    rest: Integer<Unsigned, Y>,
    divisor: Integer<Unsigned, V>,
    leans: bool,
    mode: RoundMode,
) -> bool {
    if !mode.is_nearest() {
        return leans & !rest.is_zero();
    }
    let weight: Integer<Unsigned, Y> = rest.raw_add(&lift(leans));
    if const { V::BITS < Y::BITS } {
        divisor.is_below::<Unsigned, Y>(&weight.raw_add(&rest))
    } else {
        divisor.raw_sub::<_, _, Unsigned, Y>(&rest).is_below(&weight)
    }
}

/// Whether a dividend can gain a bit without taking a slower instruction, or another limb.
const fn has_headroom(bits: u32) -> bool {
    !bits.is_multiple_of(64) && bits != 32
}

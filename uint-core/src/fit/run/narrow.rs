//! A step in one primitive.

use super::shared::{changed_field, constant, negative_square, no_logarithm, zero_divisor};
use crate::fit::plan::action::{Action, ELSE, THEN};
use crate::fit::steps::step::{Op, Step};
use crate::integer::rounding::mode::RoundMode;
use crate::limbs::word::join;

/// A choice in a function of its own, which the optimiser turns into `min` or `max` at once.
#[inline]
const fn pick<T: Copy>(first: bool, a: T, b: T) -> T {
    if first { a } else { b }
}

/// Defines a module whose `perform` carries out a step in the lane of `$U` and `$I`.
macro_rules! lane {
    ($name:ident, $U:ty, $I:ty) => {
        pub(super) mod $name {
            use super::*;

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            #[track_caller]
            pub(crate) const fn perform(action: &Action<'_>, space: &mut [u64]) {
                if action.is_skipped(space) {
                    return;
                }
                if let Step::Small(value) = action.step {
                    return action.out.write(space, value as u128);
                }
                let (a, b) = (action.a.read(space) as $U, action.b.read(space) as $U);
                let signed = action.a.need.signed || action.b.need.signed;
                let result = match action.step {
                    Step::Large(limbs, negative) => {
                        let value = constant(limbs, negative);
                        join(value.at(1), value.at(0)) as $U
                    }
                    Step::Read(..) | Step::ReadBits(..) if a == b => return,
                    Step::Read(..) | Step::ReadBits(..) => changed_field(),
                    Step::DivRound(mode) => div_round(action, a, b, action.mode(mode, space)),
                    Step::ShrRound(mode) => {
                        shr_round(action, a, b as u32, action.mode(mode, space))
                    }
                    Step::Small(_) | Step::Fraction(..) | Step::Within(_) => unreachable!(),
                    Step::Apply(op) => match op {
                        Op::Add => a.wrapping_add(b),
                        Op::Sub => a.wrapping_sub(b),
                        Op::Mul => a.wrapping_mul(b),
                        Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid => {
                            divide(op, a, divisor(action, b), signed)
                        }
                        Op::BitAnd => a & b,
                        Op::BitOr => a | b,
                        Op::BitXor => a ^ b,
                        Op::Shl | Op::Shr | Op::UnsignedShr => {
                            shift(op, action, a, action.b.count(space))
                        }
                        Op::Min if signed => pick((a as $I) < b as $I, a, b),
                        Op::Max if signed => pick((a as $I) < b as $I, b, a),
                        Op::Min => pick(a < b, a, b),
                        Op::Max => pick(a < b, b, a),
                        Op::Lt if signed => ((a as $I) < b as $I) as $U,
                        Op::Lt => (a < b) as $U,
                        Op::Abs if signed => (a as $I).unsigned_abs(),
                        Op::Abs => a,
                        Op::Isqrt if signed && (a as $I) < 0 => negative_square(),
                        Op::Isqrt => a.isqrt(),
                        Op::Ilog2 if signed && (a as $I) < 0 => no_logarithm(),
                        Op::Ilog2 if action.a.need.may_be_zero && a == 0 => no_logarithm(),
                        Op::Ilog2 => (a | 1).ilog2() as $U,
                        Op::Eq => (a == b) as $U,
                        Op::Not => (a == 0) as $U,
                        Op::If => (if a != 0 { THEN } else { ELSE }) as $U,
                        Op::Select if action.choice.read(space) as u8 == THEN => a,
                        Op::Select => b,
                    },
                };
                action.out.write(space, result as u128);
            }

            /// `b`, in a form that the optimiser knows is not zero.
            #[inline(always)]
            #[track_caller]
            const fn divisor(action: &Action<'_>, b: $U) -> $U {
                match b {
                    0 if action.b.need.may_be_zero => zero_divisor(),
                    0 => 1,
                    b => b,
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            const fn divide(op: Op, a: $U, b: $U, signed: bool) -> $U {
                match op {
                    Op::Div if signed => (a as $I).wrapping_div(b as $I) as $U,
                    Op::Rem if signed => (a as $I).wrapping_rem(b as $I) as $U,
                    Op::DivEuclid if signed => (a as $I).wrapping_div_euclid(b as $I) as $U,
                    Op::RemEuclid if signed => (a as $I).wrapping_rem_euclid(b as $I) as $U,
                    Op::Div | Op::DivEuclid => a / b,
                    _ => a % b,
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            const fn shift(op: Op, action: &Action<'_>, a: $U, count: u32) -> $U {
                let left = action.a.need;
                let in_lane = action.b.need.length <= <$U>::BITS.ilog2();
                match op {
                    Op::Shl if in_lane => a.wrapping_shl(count),
                    Op::Shl => a.unbounded_shl(count),
                    Op::UnsignedShr if left.signed && count > 0 => {
                        (a & <$U>::MAX >> (<$U>::BITS - left.bits())).unbounded_shr(count)
                    }
                    _ if left.signed && in_lane => (a as $I).wrapping_shr(count) as $U,
                    _ if left.signed => (a as $I).unbounded_shr(count) as $U,
                    _ if in_lane => a.wrapping_shr(count),
                    _ => a.unbounded_shr(count),
                }
            }

            /// Rounds the size of the quotient, and then gives it its sign.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            #[track_caller]
            const fn div_round(action: &Action<'_>, a: $U, b: $U, mode: RoundMode) -> $U {
                let a_negative = action.a.need.signed && (a as $I) < 0;
                let b_negative = action.b.need.signed && (b as $I) < 0;
                let size = pick(a_negative, a.wrapping_neg(), a);
                let by = divisor(action, pick(b_negative, b.wrapping_neg(), b));
                let negative = a_negative != b_negative;
                let rounded = if action.out.need.biased <= <$U>::BITS && !mode.needs_parity() {
                    // A bias before the division spares the remainder.
                    let leans = mode.leans_away(negative, false);
                    let bias = match mode.is_nearest() {
                        true => (by - !leans as $U) / 2,
                        false => pick(leans, by - 1, 0),
                    };
                    size.wrapping_add(bias) / by
                } else {
                    let (quotient, rest) = (size / by, size % by);
                    let leans = mode.leans_away(negative, quotient & 1 == 1);
                    let away = match mode.is_nearest() {
                        true => rest.wrapping_add(leans as $U) > by.wrapping_sub(rest),
                        false => leans & (rest != 0),
                    };
                    quotient.wrapping_add(away as $U)
                };
                pick(negative, rounded.wrapping_neg(), rounded)
            }

            /// The count is from 1 to the lane's bits less one.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            const fn shr_round(action: &Action<'_>, a: $U, count: u32, mode: RoundMode) -> $U {
                let (signed, mask) = (action.a.need.signed, !<$U>::MAX.wrapping_shl(count));
                let leans = mode.leans_up(signed && (a as $I) < 0, a.wrapping_shr(count) & 1 == 1);
                let bias =
                    if mode.is_nearest() { mask / 2 + leans as $U } else { pick(leans, mask, 0) };
                // If the lane has no room for the bias, the dropped bits take it apart from the rest.
                let (whole, carry) = match action.out.need.biased + signed as u32 <= <$U>::BITS {
                    true => (a.wrapping_add(bias), 0),
                    false => (a, (a & mask).wrapping_add(bias).wrapping_shr(count)),
                };
                pick(signed, (whole as $I).wrapping_shr(count) as $U, whole.wrapping_shr(count))
                    .wrapping_add(carry)
            }
        }
    };
}

lane!(in_8, u8, i8);
lane!(in_16, u16, i16);
lane!(in_32, u32, i32);
lane!(in_64, u64, i64);
lane!(in_128, u128, i128);

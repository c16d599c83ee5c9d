//! A step in one primitive.

use super::shared::{constant, zero_divisor};
use crate::fit::plan::layout::{Action, ELSE, THEN};
use crate::fit::steps::step::{Op, Step};
use crate::limbs::word::join;

/// A choice in a function of its own, which the optimiser turns into `min` or `max` at once.
#[inline]
const fn pick<T: Copy>(first: bool, a: T, b: T) -> T {
    if first { a } else { b }
}

/// Defines the function that carries out a step in the lane of `$U` and `$I`.
macro_rules! lane {
    ($name:ident, $U:ty, $I:ty) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[track_caller]
        #[cfg_attr(debug_assertions, inline)]
        pub(crate) const fn $name(action: &Action<'_>, space: &mut [u64]) {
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
                Step::Small(_) | Step::Read(..) => unreachable!(),
                Step::Apply(op) => match op {
                    Op::Add => a.wrapping_add(b),
                    Op::Sub => a.wrapping_sub(b),
                    Op::Mul => a.wrapping_mul(b),
                    Op::Div | Op::Rem if b == 0 => zero_divisor(),
                    Op::Div if signed => (a as $I).wrapping_div(b as $I) as $U,
                    Op::Rem if signed => (a as $I).wrapping_rem(b as $I) as $U,
                    Op::Div => a / b,
                    Op::Rem => a % b,
                    Op::BitAnd => a & b,
                    Op::BitOr => a | b,
                    Op::BitXor => a ^ b,
                    Op::Shl | Op::Shr | Op::UnsignedShr => {
                        let (left, count) = (action.a.need, action.b.count(space));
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
                    Op::Min if signed => pick((a as $I) < b as $I, a, b),
                    Op::Max if signed => pick((a as $I) < b as $I, b, a),
                    Op::Min => pick(a < b, a, b),
                    Op::Max => pick(a < b, b, a),
                    Op::Lt if signed => ((a as $I) < b as $I) as $U,
                    Op::Lt => (a < b) as $U,
                    Op::Abs if signed => (a as $I).unsigned_abs(),
                    Op::Abs => a,
                    Op::Eq => (a == b) as $U,
                    Op::If => (if a != 0 { THEN } else { ELSE }) as $U,
                    Op::Select if action.condition.read(space) as u8 == THEN => a,
                    Op::Select => b,
                },
            };
            action.out.write(space, result as u128);
        }
    };
}

lane!(in_8, u8, i8);
lane!(in_16, u16, i16);
lane!(in_32, u32, i32);
lane!(in_64, u64, i64);
lane!(in_128, u128, i128);

//! A step over limbs.

use super::shared::{changed_field, constant, negative_square, no_logarithm, zero_divisor};
use crate::fit::plan::action::{Action, THEN};
use crate::fit::steps::step::{Op, Step};
use crate::integer::rounding::mode::{Dropped, RoundMode};
use crate::limbs::div::signed::{divide_sizes, with_sign};
use crate::limbs::engine::Portable;
use crate::limbs::mul::{self, karatsuba};
use crate::limbs::{Value, add, bits, copy, equal, fill, less, part_mut, shift, sqrt, unsigned};

const ZERO: Value<'static> = unsigned(&[]);

#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn in_limbs(action: &Action<'_>, space: &mut [u64], scratch: &mut [u64]) {
    if action.is_skipped(space) {
        return;
    }
    let [x, y] = &mut [[0]; 2];
    if let Step::Read(..) | Step::ReadBits(..) = action.step {
        if !equal(action.a.value(space, x), action.b.value(space, y)) {
            changed_field();
        }
        return;
    }
    let (earlier, rest) = space.split_at_mut(action.out.at);
    let out = part_mut(rest, 0, action.out.limbs());
    if let Step::Large(limbs, negative) = action.step {
        return copy(out, constant(limbs, negative));
    }
    let (a, b) = (action.a.value(earlier, x), action.b.value(earlier, y));
    let op = match action.step {
        Step::Apply(Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid) | Step::DivRound(_)
            if equal(b, ZERO) =>
        {
            return if action.b.need.may_be_zero {
                zero_divisor()
            };
        }
        Step::Apply(op) => op,
        Step::DivRound(mode) => return div_round(out, a, b, action.mode(mode, earlier), scratch),
        Step::ShrRound(mode) => {
            return shr_round(out, a, action.b.count(earlier), action.mode(mode, earlier));
        }
        _ => unreachable!(),
    };
    match op {
        Op::Add => add::add(out, a, b),
        Op::Sub => add::sub(out, a, b),
        Op::Mul => {
            if karatsuba::suits(out.len(), a.limbs.len(), b.limbs.len()) {
                Portable.multiply_into(out, a.limbs, b.limbs, scratch);
            } else {
                mul::schoolbook(out, a.limbs, b.limbs);
            }
            mul::apply_signs(out, a, b);
        }
        Op::Div => with_sign(out, unsigned(divide_sizes(a, b, scratch).0), a.fill != b.fill),
        Op::Rem => with_sign(out, unsigned(divide_sizes(a, b, scratch).1), a.fill != 0),
        Op::DivEuclid => {
            div_round(
                out,
                a,
                b,
                if b.fill == 0 { RoundMode::Floor } else { RoundMode::Ceil },
                scratch,
            );
        }
        Op::RemEuclid => {
            let (_, rest, lacking) = divide_and_compare(a, b, scratch);
            copy(out, if a.fill == 0 || equal(rest, ZERO) { rest } else { lacking });
        }
        Op::BitAnd => each!(for i in 0..out.len() {
            out[i] = a.at(i) & b.at(i);
        }),
        Op::BitOr => each!(for i in 0..out.len() {
            out[i] = a.at(i) | b.at(i);
        }),
        Op::BitXor => each!(for i in 0..out.len() {
            out[i] = a.at(i) ^ b.at(i);
        }),
        Op::Shl => shift::left(out, a, action.b.count(earlier)),
        Op::Shr => shift::right(out, a, action.b.count(earlier)),
        Op::UnsignedShr => {
            let count = action.b.count(earlier);
            shift::right(out, a, count);
            if count > 0 {
                bits::clear_from(out, action.a.need.bits().saturating_sub(count));
            }
        }
        Op::Min => copy(out, if less(a, b) { a } else { b }),
        Op::Max => copy(out, if less(a, b) { b } else { a }),
        Op::Abs => with_sign(out, a, a.fill != 0),
        Op::Lt => out[0] = less(a, b) as u64,
        Op::Eq => out[0] = equal(a, b) as u64,
        Op::Isqrt if a.fill != 0 => negative_square(),
        Op::Isqrt => isqrt(out, a, scratch),
        Op::Ilog2 if a.fill != 0 || action.a.need.may_be_zero && equal(a, ZERO) => no_logarithm(),
        Op::Ilog2 => copy(out, unsigned(&[bits::length(a.limbs).saturating_sub(1) as u64])),
        Op::If | Op::Not => unreachable!(),
        Op::Select => copy(out, if action.choice.read(earlier) as u8 == THEN { a } else { b }),
    }
}

/// The sizes of the quotient and the remainder, and what the remainder lacks to the divisor's size.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
const fn divide_and_compare<'a>(
    a: Value<'_>,
    b: Value<'_>,
    scratch: &'a mut [u64],
) -> (&'a mut [u64], Value<'a>, Value<'a>) {
    let (quotient, rest, lacking) = divide_sizes(a, b, scratch);
    with_sign(lacking, b, b.fill != 0);
    add::sub_assign(lacking, rest);
    let len = if rest.len() < lacking.len() { rest.len() } else { lacking.len() };
    (quotient, unsigned(part_mut(rest, 0, len)), unsigned(lacking))
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
const fn div_round(
    out: &mut [u64],
    a: Value<'_>,
    b: Value<'_>,
    mode: RoundMode,
    scratch: &mut [u64],
) {
    let (quotient, rest, lacking) = divide_and_compare(a, b, scratch);
    let dropped =
        Dropped { half: !less(rest, lacking), sticky: !equal(rest, ZERO) && !equal(rest, lacking) };
    let negative = a.fill != b.fill;
    let away = mode.steps(mode.leans_away(negative, quotient[0] & 1 == 1), dropped);
    add::add(out, unsigned(quotient), unsigned(&[away as u64]));
    add::negate_if(out, negative);
}

/// The count is above zero.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
const fn shr_round(out: &mut [u64], a: Value<'_>, count: u32, mode: RoundMode) {
    shift::right(out, a, count);
    let (limb, bit) = ((count - 1) as usize / 64, (count - 1) % 64);
    let mut below = a.at(limb) & !(u64::MAX << bit);
    each!(for i in 0..limb {
        below |= a.at(i);
    });
    let dropped = Dropped { half: a.at(limb) >> bit & 1 == 1, sticky: below != 0 };
    let up = mode.steps(mode.leans_up(a.fill != 0, out[0] & 1 == 1), dropped);
    add::add_assign(out, &[up as u64]);
}

/// The operand has at least three limbs, and is not negative.
#[inline]
const fn isqrt(out: &mut [u64], a: Value<'_>, scratch: &mut [u64]) {
    let (root, scratch) = scratch.split_at_mut(a.limbs.len());
    fill(root, 0);
    if !equal(a, ZERO) {
        sqrt::root(root, a.limbs, scratch);
    }
    copy(out, unsigned(root));
}

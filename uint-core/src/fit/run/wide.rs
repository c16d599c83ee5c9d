//! A step over limbs.

use super::shared::{constant, zero_divisor};
use crate::fit::plan::layout::{Action, THEN};
use crate::fit::steps::step::{Op, Step};
use crate::limbs::div::signed::{divide, with_sign};
use crate::limbs::engine::Portable;
use crate::limbs::mul::{self, karatsuba};
use crate::limbs::{add, bits, copy, equal, less, part_mut, shift, unsigned};

#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn in_limbs(action: &Action<'_>, space: &mut [u64], scratch: &mut [u64]) {
    if action.is_skipped(space) {
        return;
    }
    let (earlier, rest) = space.split_at_mut(action.out.at);
    let out = part_mut(rest, 0, action.out.limbs());
    let op = match action.step {
        Step::Large(limbs, negative) => return copy(out, constant(limbs, negative)),
        Step::Small(_) | Step::Read(..) => unreachable!(),
        Step::Apply(op) => op,
    };
    let [x, y] = &mut [[0]; 2];
    let (a, b) = (action.a.value(earlier, x), action.b.value(earlier, y));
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
        Op::Div | Op::Rem if equal(b, unsigned(&[])) => zero_divisor(),
        Op::Div => divide(out, a, b, false, scratch),
        Op::Rem => divide(out, a, b, true, scratch),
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
        Op::If => unreachable!(),
        Op::Select => copy(out, if action.condition.read(earlier) as u8 == THEN { a } else { b }),
    }
}

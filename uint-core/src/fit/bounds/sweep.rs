//! One pass over the steps, with a stack of intervals.

use super::facts::{Facts, constant};
use super::failure::{Failure, Figure, MOST_SHIFT, MOST_VARIABLE_SHIFT};
use super::interval::Interval;
use super::need::Need;
use super::pins::Pin;
use super::relaxed::{self, Signs};
use crate::fit::steps::format::{Format, source};
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::{Mode, Op, Step};
use crate::integer::rounding::mode::RoundMode;

/// What a pass works with.
pub(super) struct Sweep<'a, const L: usize> {
    pub(super) steps: &'a [Step<'a>],
    pub(super) formats: &'a [Format],
    pub(super) pins: &'a [Pin],
    /// Only if it is to use the conditions, `min` and `max`.
    pub(super) facts: Option<Facts<'a, L>>,
    /// Only under `Policy::Relaxed`: the denominator of each interval on the stack.
    pub(super) denominators: Option<&'a mut [Bound<L>]>,
    /// For each `/`. A pass that is not relaxed finds them, for one that is.
    pub(super) signs: &'a mut [Signs],
    pub(super) needs: Option<&'a mut [Need]>,
}

impl<const L: usize> Sweep<'_, L> {
    /// The bounds of the whole expression, or `None` if a relaxed pass cannot find any.
    ///
    /// The compiler interprets this loop at each use of `fit!`, so it makes few calls for a common step.
    pub(super) const fn run<const N: usize>(&mut self) -> Result<Option<Interval<L>>, Failure> {
        // A part's earlier corners wait on the stack too. They take the place of its operation.
        let (mut stack, mut depth) = ([Interval::<L>::ZERO; N], 0);
        // The bits of the pinned variables that are at their upper ends.
        let mut corner = 0u8;
        let (steps, pins, mut i) = (self.steps, self.pins, 0);
        let is_plain = matches!(self, Self { facts: None, denominators: None, needs: None, .. });
        let end = steps.len();
        while i < end {
            let (pin, mut next) = (&pins[i], i + 1);
            match steps[i] {
                Step::Small(value) => {
                    let Interval { lo, hi } = &mut stack[depth];
                    (lo.near, lo.len, hi.near, hi.len) = (value as i128, 0, value as i128, 0);
                }
                Step::Read(own, first) => {
                    let (format, values) =
                        (&self.formats[source(self.formats, own, first)], &mut stack[depth]);
                    if !values.set_to(format) {
                        return Err(Failure::TooLarge);
                    }
                    if let Some(facts) = &self.facts {
                        // All the readings of a pinned variable must have the same ends.
                        facts.narrow_reading(i, pin, values);
                    }
                    if corner & pin.bits != 0 {
                        values.lo = values.hi;
                    } else if pin.is_held {
                        values.hi = values.lo;
                    }
                }
                Step::Large(..) | Step::ReadBits(..) | Step::Fraction(..) => {
                    match self.rare_leaf(i) {
                        Some(values) => stack[depth] = values,
                        None => return Err(Failure::TooLarge),
                    }
                }
                step => {
                    let (a, b) = (&stack[depth - (depth > 1) as usize - 1], &stack[depth - 1]);
                    let is_simple = a.lo.len | a.hi.len | b.lo.len | b.hi.len == 0
                        && (!pin.is_held && pin.bits == 0 || matches!(self.denominators, None));
                    let mut result;
                    (result, depth) = match step {
                        Step::Apply(Op::Add) if is_simple => (a.add(b), depth - 2),
                        Step::Apply(Op::Sub) if is_simple => (a.sub(b), depth - 2),
                        Step::Apply(Op::Mul) if is_simple && !pin.is_square => {
                            (a.mul(b), depth - 2)
                        }
                        Step::Apply(Op::If) => (Interval::CHOICE, depth - 1),
                        Step::Apply(Op::Not) => (Interval::TRUTH, depth - 1),
                        _ => match self.operation(i, &stack, depth, corner & pin.bits != 0) {
                            Ok(Some(outcome)) => outcome,
                            Ok(None) => return Ok(None),
                            Err(failure) => return Err(failure),
                        },
                    };
                    if pin.bits != 0 {
                        if corner & pin.bits != 0 {
                            depth -= 1;
                            result = result.hull(&stack[depth]);
                        }
                        // Count through the subsets of the bits, and end back at none.
                        let subset = ((corner | !pin.bits) as u16 + 1) as u8 & pin.bits;
                        corner = corner & !pin.bits | subset;
                        next = if subset == 0 { next } else { pin.start };
                    }
                    stack[depth] = result;
                }
            }
            if !is_plain {
                (next, depth) = self.note(i, next, &mut stack[depth], depth);
            }
            (i, depth) = (next, depth + 1);
        }
        assert!(depth == 1, "the steps are not one expression");
        Ok(Some(stack[0]))
    }

    /// The values of a long constant or of the left side of `>>>`, if there is room for them.
    const fn rare_leaf(&self, i: usize) -> Option<Interval<L>> {
        match self.steps[i] {
            Step::Large(limbs, _) if limbs.len() + SPARE > L => None,
            Step::Large(limbs, negative) => Some(Interval::point(Bound::large(limbs, negative))),
            Step::ReadBits(own, first) => {
                let Format { signed, bits, .. } = self.formats[source(self.formats, own, first)];
                let mut values = Interval::ZERO;
                if values.set_to(&Format::integer(signed, bits)) { Some(values) } else { None }
            }
            _ => panic!("a fraction has not been lowered"),
        }
    }

    /// The bounds of any operation, and the depth of the stack without the values that it takes. If an
    /// earlier corner `is_waiting`, the result will join it one place further down.
    const fn operation(
        &mut self,
        i: usize,
        stack: &[Interval<L>],
        depth: usize,
        is_waiting: bool,
    ) -> Result<Option<(Interval<L>, usize)>, Failure> {
        let (step, pin) = (self.steps[i], &self.pins[i]);
        let arity = step.arity();
        let (mut first, mut last) = (depth - 1 - (arity > 1) as usize, depth - 1);
        match (step, &mut self.facts) {
            (Step::Apply(Op::Select), Some(facts)) => match facts.open_branches(i) {
                (true, true) => {}
                (true, false) => last = first,
                (false, _) => first = last,
            },
            (Step::Apply(op @ (Op::Lt | Op::Eq)), Some(facts)) => {
                facts.compare(i, op, &stack[first], &stack[last])
            }
            _ => {}
        }
        let (a, b) = (&stack[first], &stack[last]);
        if (a.lo.len | a.hi.len | b.lo.len | b.hi.len != 0
            || matches!(step, Step::Apply(Op::Shl) | Step::ShrRound(_) | Step::Within(_)))
            && let Err(failure) = check(step, a, b)
        {
            return Err(failure);
        }
        let values = match (step, &mut self.denominators) {
            (Step::Apply(op), Some(over)) if pin.is_held || pin.bits != 0 => {
                match relaxed::apply(op, (a, &over[first]), (b, &over[last]), self.signs[i]) {
                    Ok(Some((numerators, denominator))) => {
                        over[depth - arity - is_waiting as usize] = denominator;
                        numerators
                    }
                    Ok(None) => return Ok(None),
                    Err(failure) => return Err(failure),
                }
            }
            (Step::Apply(Op::Div), over) => {
                if let None = over {
                    self.signs[i] =
                        Signs { never_negative: a.lo.near >= 0, never_positive: a.hi.near <= 0 };
                }
                a.div(b, Mode::Named(RoundMode::Trunc))
            }
            (Step::Apply(Op::Shr), _) => a.shr(b),
            (Step::Apply(Op::Select), _) => a.hull(b),
            (Step::Apply(Op::Lt | Op::Eq), _) => Interval::TRUTH,
            (Step::Apply(_), _) if pin.is_square => a.square(),
            (Step::Apply(op), _) => Interval::apply(op, a, b),
            (Step::DivRound(mode), _) => self.rounded(i, a, b, mode),
            (Step::ShrRound(mode), _) => {
                self.rounded(i, a, &Interval::point(Bound::power(b.lo.near as u32)), mode)
            }
            _ => *a,
        };
        Ok(Some((values, depth - arity)))
    }

    /// What the denominators, the facts and the needs make of the values of step `i`, which lie at
    /// `depth`. Returns the step to go on with, and the depth of the last value before it.
    const fn note(
        &mut self,
        i: usize,
        mut next: usize,
        values: &mut Interval<L>,
        depth: usize,
    ) -> (usize, usize) {
        let (pin, is_done, mut skipped) = (&self.pins[i], next > i, 0);
        let is_reading = matches!(self.steps[i], Step::Read(..));
        let is_whole = is_done && !pin.is_held;
        if let (Some(over), true) = (&mut self.denominators, is_whole || is_reading) {
            if is_whole && pin.bits != 0 {
                *values = relaxed::inward(values, &over[depth]);
            }
            over[depth] = Bound::ONE;
        }
        if let (Some(facts), true) = (&mut self.facts, is_done) {
            // A branch that is never taken leaves a place on the stack, which `Select` ignores.
            let mut closed = facts.finish(i, values, is_whole && !is_reading);
            while let Some(last) = closed {
                (next, skipped, closed) = (last + 1, skipped + 1, facts.after_branch(last));
            }
        }
        match (&mut self.needs, &self.denominators) {
            // Until its last corner a part is not narrowed, and may have values that a later step refuses.
            _ if !is_done => {}
            (Some(needs), Some(over)) => needs[i].include(&relaxed::outward(values, &over[depth])),
            (Some(needs), None) => needs[i].include(values),
            (None, _) => {}
        }
        (next, depth + skipped)
    }

    /// The bounds of a rounded quotient. It also notes the room for a bias before the division.
    const fn rounded(
        &mut self,
        i: usize,
        a: &Interval<L>,
        by: &Interval<L>,
        mode: Mode,
    ) -> Interval<L> {
        if let Some(needs) = &mut self.needs {
            let divisor = by.abs().hi;
            let bias = match mode {
                Mode::Named(mode) if mode.is_nearest() => divisor.shr(1),
                _ => divisor.sub(&Bound::ONE),
            };
            // A shift adds the bias to the value itself, and a division to its size.
            let top = if matches!(self.steps[i], Step::ShrRound(_)) {
                a.hi.max(&Bound::ZERO)
            } else {
                a.abs().hi
            };
            needs[i].biased = top.add(&bias).length();
        }
        // Lowering moves constant factors into the divisor, where the formula's author cannot see them.
        if by.lo.near <= 0
            && let Step::Apply(Op::Mul) = self.steps[i - 1]
            && let Some(factor) = constant(&self.steps[i - 2])
        {
            return a.div_by_multiple(by, &factor.abs(), mode);
        }
        a.div(by, mode)
    }
}

/// Whether a step allows these values, and can be worked out in `L` limbs.
const fn check<const L: usize>(
    step: Step<'_>,
    a: &Interval<L>,
    b: &Interval<L>,
) -> Result<(), Failure> {
    let (left, right) = (a.len(), b.len());
    let limbs = match step {
        Step::Within(bits) if a.lo.near < 0 || a.length() > bits => {
            return Err(Failure::Mask(bits));
        }
        Step::Apply(Op::Shl) | Step::ShrRound(_) => {
            let most = if b.is_point() { MOST_SHIFT } else { MOST_VARIABLE_SHIFT };
            if b.lo.near < 0 || b.hi.near > most {
                return Err(Failure::Count(Figure::of(&b.lo), Figure::of(&b.hi)));
            }
            assert!(matches!(step, Step::Apply(_)) || b.is_point() && b.lo.near > 0);
            left + (b.hi.near / 64) as usize
        }
        Step::Apply(Op::Mul) => left + right,
        _ if left < right => right,
        _ => left,
    };
    if limbs + SPARE > L { Err(Failure::TooLarge) } else { Ok(()) }
}

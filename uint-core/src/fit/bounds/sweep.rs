//! One pass over the steps, with a stack of intervals.

use super::facts::Facts;
use super::failure::{Failure, Figure, MOST_SHIFT, MOST_VARIABLE_SHIFT};
use super::interval::Interval;
use super::need::Need;
use super::pins::Pin;
use super::relaxed::{self, Signs};
use crate::fit::steps::format::{Format, source};
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::{Mode, Op, Step};

/// What a pass works with. An empty slice switches its part of the work off.
pub(super) struct Sweep<'a, const L: usize> {
    pub(super) steps: &'a [Step<'a>],
    pub(super) formats: &'a [Format],
    pub(super) pins: &'a [Pin],
    /// Only if there is a condition.
    pub(super) facts: Option<Facts<'a, L>>,
    /// Only under `Policy::Relaxed`: the denominator of each interval on the stack.
    pub(super) denominators: &'a mut [Bound<L>],
    /// For each `/`. A pass that is not relaxed finds them, for one that is.
    pub(super) signs: &'a mut [Signs],
    pub(super) needs: &'a mut [Need],
}

impl<const L: usize> Sweep<'_, L> {
    /// The bounds of the whole expression, or `None` if a relaxed pass cannot find any.
    pub(super) const fn run<const N: usize>(&mut self) -> Result<Option<Interval<L>>, Failure> {
        // A part's earlier corners wait on the stack too. They take the place of its operation.
        let (mut stack, mut depth) = ([Interval::<L>::ZERO; N], 0);
        // The bits of the pinned variables that are at their upper ends.
        let mut corner = 0u8;
        let (mut i, end) = (0, self.steps.len());
        let (is_relaxed, wants_needs) = (!self.denominators.is_empty(), !self.needs.is_empty());
        while i < end {
            let (step, pin, mut next) = (self.steps[i], self.pins[i], i + 1);
            let arity = step.arity();
            if arity == 0 {
                if let Err(failure) = self.leaf(i, corner & pin.bits != 0, &mut stack[depth]) {
                    return Err(failure);
                }
                if is_relaxed {
                    self.denominators[depth] = Bound::ONE;
                }
            } else {
                let (mut first, mut last) = (depth - 1 - (arity > 1) as usize, depth - 1);
                if let Some(facts) = &mut self.facts {
                    match step {
                        Step::Apply(Op::Select) => match facts.open_branches(i) {
                            (true, true) => {}
                            (true, false) => last = first,
                            (false, _) => first = last,
                        },
                        Step::Apply(op @ (Op::Lt | Op::Eq)) => {
                            facts.compare(i, op, &stack[first], &stack[last]);
                        }
                        _ => {}
                    }
                }
                let (a, b) = (&stack[first], &stack[last]);
                if (a.lo.len | a.hi.len | b.lo.len | b.hi.len != 0
                    || matches!(step, Step::Apply(Op::Shl) | Step::ShrRound(_) | Step::Within(_)))
                    && let Err(failure) = check(step, a, b)
                {
                    return Err(failure);
                }
                depth -= arity;
                let waiting = (corner & pin.bits != 0) as usize;
                let mut result = match step {
                    Step::Apply(op) if is_relaxed && (pin.is_held || pin.bits != 0) => {
                        let (a, b) =
                            ((a, &self.denominators[first]), (b, &self.denominators[last]));
                        match relaxed::apply(op, a, b, self.signs[i]) {
                            Ok(Some((numerators, denominator))) => {
                                self.denominators[depth - waiting] = denominator;
                                numerators
                            }
                            Ok(None) => return Ok(None),
                            Err(failure) => return Err(failure),
                        }
                    }
                    Step::Apply(_) if pin.is_square => a.square(),
                    Step::Apply(Op::Div) if !is_relaxed => {
                        let (never_negative, never_positive) = (a.lo.near >= 0, a.hi.near <= 0);
                        self.signs[i] = Signs { never_negative, never_positive };
                        Interval::apply(Op::Div, a, b)
                    }
                    Step::Apply(op) => Interval::apply(op, a, b),
                    Step::DivRound(mode) => self.rounded(i, a, b, mode),
                    Step::ShrRound(mode) => {
                        self.rounded(i, a, &Interval::point(Bound::power(b.lo.near as u32)), mode)
                    }
                    _ => *a,
                };
                if pin.bits != 0 {
                    if waiting == 1 {
                        depth -= 1;
                        result = result.hull(&stack[depth]);
                    }
                    // Count through the subsets of the bits, and end back at none.
                    let subset = (corner | !pin.bits).wrapping_add(1) & pin.bits;
                    corner = corner & !pin.bits | subset;
                    next = if subset == 0 { next } else { pin.start };
                }
                if next > i && !pin.is_held {
                    if is_relaxed {
                        if pin.bits != 0 {
                            result = relaxed::inward(&result, &self.denominators[depth]);
                        }
                        self.denominators[depth] = Bound::ONE;
                    }
                    if let Some(facts) = &self.facts {
                        facts.narrow_part(i, &mut result);
                    }
                }
                stack[depth] = result;
            }
            // Until its last corner a part is not narrowed, and may have values that a later step refuses.
            if wants_needs && next > i {
                if is_relaxed {
                    let values = relaxed::outward(&stack[depth], &self.denominators[depth]);
                    self.needs[i].include(&values);
                } else {
                    self.needs[i].include(&stack[depth]);
                }
            }
            if next > i
                && let Some(facts) = &mut self.facts
            {
                // A branch that is never taken leaves a place on the stack, which `Select` ignores.
                let mut closed = facts.finish(i, &stack[depth]);
                while let Some(last) = closed {
                    (next, depth, closed) = (last + 1, depth + 1, facts.after_branch(last));
                }
            }
            (i, depth) = (next, depth + 1);
        }
        assert!(depth == 1, "the steps are not one expression");
        Ok(Some(stack[0]))
    }

    /// Writes the values of a constant or an operand. A pinned operand is at its lower end, unless
    /// it is `at_top`.
    const fn leaf(&mut self, i: usize, at_top: bool, out: &mut Interval<L>) -> Result<(), Failure> {
        if let Some(facts) = &mut self.facts {
            facts.begin(i);
        }
        match self.steps[i] {
            Step::Small(value) => {
                *out = Interval::ZERO;
                (out.lo.near, out.hi.near) = (value as i128, value as i128);
            }
            Step::Large(limbs, _) if limbs.len() + SPARE > L => return Err(Failure::TooLarge),
            Step::Large(limbs, negative) => *out = Interval::point(Bound::large(limbs, negative)),
            Step::Read(own, first) | Step::ReadBits(own, first) => {
                let format = &self.formats[source(self.formats, own, first)];
                assert!(format.bits > 0, "a step reads an operand that has no value");
                let Some(values) = Interval::of(format) else { return Err(Failure::TooLarge) };
                if let Step::ReadBits(..) = self.steps[i] {
                    *out = Interval::of_bits(format.signed, format.bits);
                    return Ok(());
                }
                *out = values;
                let pin = &self.pins[i];
                if let Some(facts) = &self.facts {
                    // All the readings of a pinned variable must have the same ends.
                    facts.narrow(i, if pin.is_held { pin.start } else { i }, out);
                }
                if at_top {
                    out.lo = out.hi;
                } else if pin.is_held {
                    out.hi = out.lo;
                }
            }
            _ => panic!("a fraction has not been lowered"),
        }
        Ok(())
    }

    /// The bounds of a rounded quotient. It also notes the room for a bias before the division.
    const fn rounded(
        &mut self,
        i: usize,
        a: &Interval<L>,
        by: &Interval<L>,
        mode: Mode,
    ) -> Interval<L> {
        if !self.needs.is_empty() {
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
            self.needs[i].biased = top.add(&bias).length();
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

//! Which sweeps to make, and in how many limbs.
//!
//! Most expressions fit after one sweep. Each further one is sound by itself, so their bounds can be
//! intersected, and it is made only while the value does not yet fit.

use super::facts::{Fact, Facts, Record};
use super::failure::{Failure, Figure, MOST_LIMBS};
use super::flow;
use super::interval::Interval;
use super::need::Need;
use super::pins::{self, Pin, Policy};
use super::relaxed::Signs;
use super::sweep::Sweep;
use crate::fit::steps::format::{Format, Range, Role};
use crate::fit::steps::number::Bound;
use crate::fit::steps::step::{Op, Step};

/// Bounds an expression of at most `N` steps and `N` operands, and holds it against the target if
/// there is one. Unless `needs` is empty, it gets what each step needs. If the proof relies on
/// operands that are [`Role::Doubtful`], they become [`Role::Confirmed`].
///
/// # Errors
///
/// If the value may not fit, or a part of it cannot be bounded.
#[inline]
pub const fn analyse<const N: usize>(
    steps: &[Step<'_>],
    formats: &mut [Format],
    target: Option<Format>,
    needs: &mut [Need],
) -> Result<(), Failure> {
    let outcome = in_enough_limbs::<N>(&Problem { steps, formats, target }, needs);
    if outcome.is_ok() {
        return outcome;
    }
    let mut doubts = false;
    each!(for k in 0..formats.len() {
        if let Role::Doubtful = formats[k].role {
            (formats[k].role, doubts) = (Role::Confirmed, true);
        }
    });
    if doubts { in_enough_limbs::<N>(&Problem { steps, formats, target }, needs) } else { outcome }
}

const fn in_enough_limbs<const N: usize>(
    problem: &Problem<'_>,
    needs: &mut [Need],
) -> Result<(), Failure> {
    // An odd number of limbs leaves no padding in a bound, which the compiler is slow to copy.
    let mut outcome = problem.solve::<N, 41>(needs);
    if let Err(Failure::TooLarge) = outcome {
        outcome = problem.solve::<N, 301>(needs);
    }
    if let Err(Failure::TooLarge) = outcome {
        outcome = problem.solve::<N, 2101>(needs);
    }
    if let Err(Failure::TooLarge) = outcome {
        outcome = problem.solve::<N, MOST_LIMBS>(needs);
    }
    outcome
}

struct Problem<'a> {
    steps: &'a [Step<'a>],
    formats: &'a [Format],
    target: Option<Format>,
}

impl Problem<'_> {
    /// Works with bounds of `L` limbs.
    const fn solve<const N: usize, const L: usize>(
        &self,
        needs: &mut [Need],
    ) -> Result<(), Failure> {
        let (mut has_conditions, mut divides) = (false, false);
        each!(for i in 0..self.steps.len() {
            match self.steps[i] {
                Step::Apply(Op::If | Op::Select) => has_conditions = true,
                Step::Apply(Op::Div | Op::DivEuclid | Op::Shr) => divides = true,
                _ => {}
            }
        });
        let (mut best, mut signs) = (Err(Failure::TooLarge), [Signs::UNKNOWN; N]);
        let (mut policy, mut was_pinned) = (Policy::Linear, false);
        loop {
            let mut pins = [Pin::NONE; N];
            let is_pinned = pins::find(self.steps, self.formats, policy, &mut pins);
            let is_new = match policy {
                Policy::Linear => true,
                Policy::Relaxed => is_pinned,
                Policy::Free => was_pinned,
            };
            if is_new {
                was_pinned |= is_pinned;
                // The first sweep that gets to the end gives the needs.
                let needs: &mut [Need] = if best.is_ok() { &mut [] } else { needs };
                let found = self.sweep::<N, L>(policy, has_conditions, &pins, &mut signs, needs);
                best = match (best, found) {
                    (_, Err(Failure::TooLarge)) => return Err(Failure::TooLarge),
                    (Ok(old), Ok(Some(new))) => match new.meet(&old) {
                        Some(both) => Ok(both),
                        None => Ok(old),
                    },
                    (Err(_), Ok(Some(new))) => Ok(new),
                    (Err(_), Err(failure)) => Err(failure),
                    (old, _) => old,
                };
                if let Ok(values) = &best {
                    match self.fits(values) {
                        Some(true) => break,
                        Some(false) => {}
                        None => return Err(Failure::TooLarge),
                    }
                }
            }
            policy = match (policy, &best) {
                (Policy::Linear, _) if divides => Policy::Relaxed,
                (Policy::Linear | Policy::Relaxed, _) if has_conditions => Policy::Free,
                (_, Err(failure)) => return Err(*failure),
                (_, Ok(values)) => {
                    return Err(Failure::Range(Figure::of(&values.lo), Figure::of(&values.hi)));
                }
            };
        }
        // The last step's lane decides those of the sums under it, so it gets the tightest bounds.
        if let (Ok(values), Policy::Relaxed | Policy::Free, false) =
            (&best, policy, needs.is_empty())
        {
            let last = &mut needs[self.steps.len() - 1];
            if !matches!(self.steps[self.steps.len() - 1], Step::DivRound(_) | Step::ShrRound(_)) {
                *last = Need::NONE;
                last.include(values);
            }
        }
        Ok(())
    }

    /// Sets a sweep up with only the working space that it uses, since the compiler must fill that.
    const fn sweep<const N: usize, const L: usize>(
        &self,
        policy: Policy,
        has_conditions: bool,
        pins: &[Pin],
        signs: &mut [Signs],
        needs: &mut [Need],
    ) -> Result<Option<Interval<L>>, Failure> {
        let Self { steps, formats, .. } = *self;
        each!(for i in 0..needs.len() {
            needs[i] = Need::NONE;
        });
        let (flow, mut records, mut list, mut room);
        let facts = if has_conditions {
            (flow, records) = (flow::trace::<N>(steps, formats), [Record::NONE; N]);
            list = [[Fact::NONE; N]; 2];
            Some(Facts::new(steps, &flow, &mut records, list.as_flattened_mut()))
        } else {
            None
        };
        let denominators: &mut [Bound<L>] = if let Policy::Relaxed = policy {
            room = [Bound::ONE; N];
            &mut room
        } else {
            &mut []
        };
        Sweep { steps, formats, pins, facts, denominators, signs, needs }.run::<N>()
    }

    /// Whether the target has all these values, or `None` if there is no room for its own.
    const fn fits<const L: usize>(&self, values: &Interval<L>) -> Option<bool> {
        let Some(to) = &self.target else { return Some(true) };
        let in_bits =
            (to.signed || values.lo.near >= 0) && values.length() + to.signed as u32 <= to.bits;
        if !in_bits || matches!(to.range, Range::Full) {
            return Some(in_bits);
        }
        let all = some!(Interval::<L>::of(to));
        Some(!values.lo.is_below(&all.lo) && !all.hi.is_below(&values.hi))
    }
}

//! Which sweeps to make, and in how many limbs.
//!
//! Most expressions fit after one sweep that ignores what their conditions say. A further sweep is made
//! only while the value does not yet fit. Each is sound by itself, so their bounds can be intersected.

use super::facts::{Fact, Facts, Record};
use super::failure::{Failure, Figure, MOST_LIMBS};
use super::flow;
use super::interval::Interval;
use super::need::Need;
use super::pins::{self, Pin, Policy};
use super::relaxed::Signs;
use super::sweep::Sweep;
use crate::fit::steps::format::{Format, Range, Role, source};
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
    if let Ok(()) = outcome {
        return outcome;
    }
    let mut doubts = false;
    each!(for i in 0..steps.len() {
        if let Step::Read(own, first) | Step::ReadBits(own, first) = steps[i]
            && let Role::Doubtful = formats[own as usize].role
        {
            (formats[own as usize].role, doubts) = (Role::Confirmed, true);
            formats[own as usize].earlier = source(formats, own, first) as u16;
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
    /// Works with bounds of `L` limbs. Inlined, the longest would take their stack in every call.
    #[inline(never)]
    const fn solve<const N: usize, const L: usize>(
        &self,
        needs: &mut [Need],
    ) -> Result<(), Failure> {
        let (mut pins, mut signs) = ([Pin::NONE; N], [Signs::UNKNOWN; N]);
        let is_pinned = pins::find(self.steps, self.formats, Policy::Linear, &mut pins);
        let Self { steps, formats, .. } = *self;
        let wanted = cleared(needs);
        let mut plain = Sweep {
            steps,
            formats,
            pins: &pins,
            facts: None,
            denominators: None,
            signs: &mut signs,
            needs: wanted,
        };
        let first = match plain.run::<N>() {
            Ok(Some(values)) => match self.fits::<L>(&values) {
                Some(true) => return Ok(()),
                Some(false) => Ok(values),
                None => return Err(Failure::TooLarge),
            },
            Ok(None) => unreachable!(),
            Err(Failure::TooLarge) => return Err(Failure::TooLarge),
            Err(failure) => Err(failure),
        };
        self.tighten::<N, L>(first, (&pins, is_pinned), &mut signs, needs)
    }

    /// Makes the further sweeps that can improve on the first, which used no condition and these pins.
    const fn tighten<const N: usize, const L: usize>(
        &self,
        mut best: Result<Interval<L>, Failure>,
        (linear, mut was_pinned): (&[Pin; N], bool),
        signs: &mut [Signs],
        needs: &mut [Need],
    ) -> Result<(), Failure> {
        let (mut has_facts, mut divides) = (false, false);
        each!(for i in 0..self.steps.len() {
            match self.steps[i] {
                Step::Apply(Op::If | Op::Select | Op::Min | Op::Max) => has_facts = true,
                Step::Apply(Op::Div | Op::DivEuclid | Op::Shr) => divides = true,
                _ => {}
            }
        });
        each!(for round in 0..3 {
            let (policy, mut pins) =
                ([Policy::Linear, Policy::Relaxed, Policy::Free][round], [Pin::NONE; N]);
            let is_useful = match policy {
                Policy::Linear => {
                    pins = *linear;
                    has_facts
                }
                Policy::Relaxed => {
                    divides && pins::find(self.steps, self.formats, policy, &mut pins)
                }
                Policy::Free => {
                    has_facts
                        && was_pinned
                        && !pins::find(self.steps, self.formats, policy, &mut pins)
                }
            };
            if is_useful {
                was_pinned |= matches!(policy, Policy::Relaxed);
                // Each sweep's needs are sound by themselves. Those under `Linear` are the tightest.
                let wanted = if best.is_err() || round == 0 { cleared(needs) } else { None };
                best = match (self.sweep::<N, L>(policy, has_facts, &pins, signs, wanted), best) {
                    (Err(Failure::TooLarge), _) => return Err(Failure::TooLarge),
                    (Ok(Some(new)), Ok(old)) if let Some(both) = new.meet(&old) => Ok(both),
                    (Ok(Some(new)), _) => Ok(new),
                    (Err(failure), old) if round == 0 || old.is_err() => Err(failure),
                    (_, old) => old,
                };
                if let Ok(values) = &best {
                    let Some(fits) = self.fits(values) else { return Err(Failure::TooLarge) };
                    if fits {
                        self.narrow_last(values, needs);
                        return Ok(());
                    }
                }
            }
        });
        Err(match &best {
            Ok(values) => Failure::Range(Figure::of(&values.lo), Figure::of(&values.hi)),
            Err(failure) => *failure,
        })
    }

    /// The last step's lane decides those of the sums under it, so it gets the tightest bounds.
    const fn narrow_last<const L: usize>(&self, values: &Interval<L>, needs: &mut [Need]) {
        let last = self.steps.len() - 1;
        if !needs.is_empty() && matches!(self.steps[last], Step::Apply(_)) {
            needs[last] = Need::NONE;
            needs[last].include(values);
        }
    }

    /// Sets a sweep up with only the working space that it uses, since the compiler must fill that.
    const fn sweep<const N: usize, const L: usize>(
        &self,
        policy: Policy,
        has_facts: bool,
        pins: &[Pin],
        signs: &mut [Signs],
        needs: Option<&mut [Need]>,
    ) -> Result<Option<Interval<L>>, Failure> {
        let Self { steps, formats, .. } = *self;
        let (flow, mut records, mut list, mut room);
        let facts = if has_facts {
            (flow, records) = (flow::trace::<N>(steps, formats), [Record::NONE; N]);
            list = [Fact::NONE; N];
            Some(Facts::new(steps, &flow, &mut records, &mut list))
        } else {
            None
        };
        let denominators: Option<&mut [Bound<L>]> = if let Policy::Relaxed = policy {
            room = [Bound::ONE; N];
            Some(&mut room)
        } else {
            None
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
        let mut all = Interval::<L>::ZERO;
        match all.set_to(to) {
            true => Some(!values.lo.is_below(&all.lo) && !all.hi.is_below(&values.hi)),
            false => None,
        }
    }
}

/// The needs, ready for a sweep, unless none are wanted.
#[inline]
const fn cleared(needs: &mut [Need]) -> Option<&mut [Need]> {
    let [_, ..] = needs else { return None };
    each!(for i in 0..needs.len() {
        needs[i] = Need::NONE;
    });
    Some(needs)
}

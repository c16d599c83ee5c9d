//! From the result's scale to the target's.

use super::formula::{Fate, Formula};
use super::ratio::Ratio;
use super::refusal::Refusal;
use crate::fit::steps::format::Format;
use crate::fit::steps::number::Bound;
use crate::fit::steps::step::{Op, Step};

impl<const N: usize, const L: usize> Formula<'_, '_, N, L> {
    /// Gives a factor and a divisor to each part that can be the result: the whole formula, or the
    /// sides of an `if`, `min` or `max` that can. Such a part may also be a quotient.
    pub(super) const fn round(&mut self, target: &Format) -> Result<(), Refusal> {
        let Some(unit) = Ratio::scaled(Bound::ONE, target.radix, target.places) else {
            return Err(Refusal::TooLarge);
        };
        let (units, mut is_result, mut is_rounded) = (unit.inverse(), [false; N], [false; N]);
        is_result[self.steps.len() - 1] = true;
        each!(for i in (0..self.steps.len()).rev() {
            let fate = self.parts[i].fate;
            if !is_result[i] {
                if matches!(fate, Fate::Quotient) && !is_rounded[i] {
                    return Err(Refusal::DivisorNotLast);
                }
            } else if let (Step::Apply(Op::Select | Op::Min | Op::Max), Fate::Kept) =
                (self.steps[i], fate)
            {
                let (left, right) = self.sides(i);
                (is_result[left], is_result[right], self.parts[i].factor) = (true, true, None);
            } else {
                let Some(Ratio { over, under }) = self.parts[i].scale.times(&units) else {
                    return Err(Refusal::TooLarge);
                };
                let core = if let Fate::Folded(inner) = fate { inner } else { i };
                if let Fate::Quotient = self.parts[core].fate {
                    let (left, right) = self.sides(core);
                    (self.parts[i].factor, self.parts[left].factor) = (None, Some(over));
                    is_rounded[core] = true;
                    match self.steps[core] {
                        Step::Apply(Op::Div) => self.parts[right].factor = Some(under),
                        // `write` puts this ahead of the count, to be shifted by it.
                        _ => self.parts[core].divisor = Some(under),
                    }
                } else if under.near == 1 {
                    self.parts[i].factor = Some(over);
                } else if self.mode.is_some() {
                    (self.parts[i].factor, self.parts[i].divisor) = (Some(over), Some(under));
                } else {
                    return Err(Refusal::LosesPlaces);
                }
            }
        });
        Ok(())
    }
}

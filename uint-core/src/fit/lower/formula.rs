//! A formula, and what the passes over it note of each step.

use super::ratio::Ratio;
use crate::fit::steps::format::{Format, Role, source};
use crate::fit::steps::number::Bound;
use crate::fit::steps::step::{Mode, Op, Step, starts};

/// How far a part is from an integer. That of an operation is at least those of its operands.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Integer,
    /// Integers, and an exact division.
    Divided,
    /// It has fixed point, or a literal with a point.
    Fractional,
}

/// What a step becomes.
#[derive(Clone, Copy)]
pub(super) enum Fate {
    /// It stays.
    Kept,
    /// Its part is a constant, whose value is its scale. It is written only if it gets a factor.
    Constant,
    /// It has only scaled the part that ends at this earlier step.
    Folded(usize),
    /// It divides by something that is not a constant. Only `round` can keep it.
    Quotient,
    /// It is a comparison that Rust has made, with the result in this operand.
    Outcome(u16),
    /// It is a side of such a comparison.
    Dropped,
}

#[derive(Clone, Copy)]
pub(super) struct Part<const L: usize> {
    pub(super) scale: Ratio<L>,
    pub(super) kind: Kind,
    pub(super) fate: Fate,
    /// What the step that takes this part needs its integer to be multiplied by.
    pub(super) factor: Option<Bound<L>>,
    /// What the product is then divided by, with rounding.
    pub(super) divisor: Option<Bound<L>>,
}

pub(super) struct Formula<'a, 'f, const N: usize, const L: usize> {
    /// Without the two steps that give the mode.
    pub(super) steps: &'f [Step<'a>],
    pub(super) formats: &'f [Format],
    pub(super) mode: Option<Mode>,
    /// Whether fixed point or fractions reach the result. If not, all but the comparisons of plain
    /// operands keeps its meaning and its steps.
    pub(super) is_exact: bool,
    pub(super) starts: [usize; N],
    pub(super) parts: [Part<L>; N],
}

impl<'a, 'f, const N: usize, const L: usize> Formula<'a, 'f, N, L> {
    pub(super) const fn new(all: &'f [Step<'a>], formats: &'f [Format], target: &Format) -> Self {
        let (steps, mode) = match all {
            [steps @ .., Step::Small(1), Step::DivRound(mode)] => (steps, Some(*mode)),
            _ => (all, None),
        };
        let (kind, fate) = (Kind::Integer, Fate::Kept);
        let parts = [Part { scale: Ratio::ONE, kind, fate, factor: None, divisor: None }; N];
        let is_exact = mode.is_some() || target.radix != 0 || has_fractions(steps, formats);
        Self { steps, formats, mode, is_exact, starts: starts::<N>(steps), parts }
    }

    /// The last steps of the last two values that step `i` takes.
    pub(super) const fn sides(&self, i: usize) -> (usize, usize) {
        (self.starts[i - 1] - 1, i - 1)
    }

    /// Step `i`, as it is written. If a variable's first reading has become the outcome of a comparison
    /// with another type, the next that is sure to be made takes its place for the rest.
    pub(super) const fn kept(&self, i: usize) -> Step<'a> {
        if let Step::Read(own, first) = self.steps[i]
            && let Role::Outcome = self.formats[first as usize].role
        {
            each!(for j in 0..i {
                if let Step::Read(earlier, same) = self.steps[j]
                    && same == first
                    && let Role::Repeat = self.formats[earlier as usize].role
                    && self.is_made_whenever(j, i)
                {
                    return Step::Read(own, earlier);
                }
            });
        }
        self.steps[i]
    }

    /// Whether every branch that has step `j` also has the later step `i`.
    const fn is_made_whenever(&self, j: usize, i: usize) -> bool {
        each!(for select in j + 1..self.steps.len() {
            if let Step::Apply(Op::Select) = self.steps[select] {
                let (then, otherwise) = self.sides(select);
                let last = if j <= then { then } else { otherwise };
                if self.starts[last] <= j && last < i {
                    return false;
                }
            }
        });
        true
    }
}

/// Whether anything must be lowered.
#[inline]
pub(crate) const fn is_needed(steps: &[Step<'_>], formats: &[Format], target: &Format) -> bool {
    each!(for i in 0..steps.len() {
        match steps[i] {
            Step::Fraction(..) | Step::DivRound(_) => return true,
            Step::Read(own, _) | Step::ReadBits(own, _) => {
                let format = &formats[own as usize];
                if format.radix != 0 || matches!(format.role, Role::Outcome) {
                    return true;
                }
            }
            _ => {}
        }
    });
    target.radix != 0
}

/// Whether there is fixed point or a fraction, other than as a whole side of a comparison with another
/// plain operand. An integer expression has always been free to test those.
#[inline]
const fn has_fractions(steps: &[Step<'_>], formats: &[Format]) -> bool {
    let mut i = steps.len();
    while i > 0 {
        i -= 1;
        match steps[i] {
            Step::Apply(Op::Lt | Op::Eq) if steps[i - 1].arity() + steps[i - 2].arity() == 0 => {
                i -= 2
            }
            Step::Fraction(..) => return true,
            Step::Read(own, first) | Step::ReadBits(own, first)
                if formats[source(formats, own, first)].radix != 0 =>
            {
                return true;
            }
            _ => {}
        }
    }
    false
}

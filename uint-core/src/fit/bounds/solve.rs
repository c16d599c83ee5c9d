//! Interval arithmetic over the steps of an expression.
//!
//! Nothing here recurses, since a chain of operators may be deeper than the compiler's stack.

use super::failure::{Failure, Figure, MOST_LIMBS, MOST_SHIFT, MOST_VARIABLE_SHIFT};
use super::interval::Interval;
use super::need::Need;
use super::repeats::{self, Repeat};
use crate::fit::steps::number::Bound;
use crate::fit::steps::step::{Format, Op, Step, source};

/// Bounds an expression of at most `N` steps, and holds it against the target if there is one.
/// Unless `needs` is empty, it gets what each step needs.
///
/// # Errors
///
/// If the value may not fit, or a part of it cannot be bounded.
pub const fn analyse<const N: usize>(
    steps: &[Step<'_>],
    formats: &[Format],
    target: Option<Format>,
    needs: &mut [Need],
) -> Result<(), Failure> {
    let problem = Problem { steps, formats, repeats: &repeats::find::<N>(steps, formats), target };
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
    repeats: &'a [Repeat],
    target: Option<Format>,
}

impl Problem<'_> {
    /// Works with bounds of `L` limbs.
    const fn solve<const N: usize, const L: usize>(
        &self,
        needs: &mut [Need],
    ) -> Result<(), Failure> {
        // A part's earlier corners wait on the stack too. They take the place of its operation.
        let (mut stack, mut depth) = ([Interval::<L>::ZERO; N], 0);
        // The pinned variables that are at their upper ends.
        let mut corner = 0u64;
        let (mut i, end, wants_needs) = (0, self.steps.len(), !needs.is_empty());
        while i < end {
            let Repeat { variables, start, is_square } = self.repeats[i];
            let mut next = i + 1;
            match self.steps[i] {
                Step::Small(value) => {
                    stack[depth] = Interval::ZERO;
                    (stack[depth].lo.near, stack[depth].hi.near) = (value as i128, value as i128);
                }
                Step::Large(limbs, _) if limbs.len() + SPARE > L => return Err(Failure::TooLarge),
                Step::Large(limbs, negative) => {
                    stack[depth] = Interval::point(Bound::large(limbs, negative));
                }
                Step::Read(own, first) => {
                    let format = self.formats[source(self.formats, own, first)];
                    assert!(format.bits > 0, "a step reads an operand that has no value");
                    if (format.bits / 64) as usize + SPARE > L {
                        return Err(Failure::TooLarge);
                    }
                    stack[depth] = Interval::of(format);
                    if corner & variables != 0 {
                        stack[depth].lo = stack[depth].hi;
                    } else if variables != 0 {
                        stack[depth].hi = stack[depth].lo;
                    }
                }
                Step::Apply(op) => {
                    let arity = self.steps[i].arity();
                    let (a, b) = (&stack[depth - 1 - (arity > 1) as usize], &stack[depth - 1]);
                    if (a.lo.len | a.hi.len | b.lo.len | b.hi.len != 0 || matches!(op, Op::Shl))
                        && let Err(failure) = check_room(op, a, b)
                    {
                        return Err(failure);
                    }
                    let mut result = if is_square { a.square() } else { Interval::apply(op, a, b) };
                    depth -= arity;
                    if corner & variables != 0 {
                        depth -= 1;
                        result = result.hull(&stack[depth]);
                    }
                    stack[depth] = result;
                    if variables != 0 {
                        // Count through the subsets of `variables`, and end back at none.
                        let subset = (corner | !variables).wrapping_add(1) & variables;
                        corner = corner & !variables | subset;
                        next = if subset == 0 { next } else { start };
                    }
                }
            }
            if wants_needs {
                needs[i] = needs[i].with(need(&stack[depth]));
            }
            (i, depth) = (next, depth + 1);
        }

        assert!(depth == 1, "the steps are not one expression");
        let (all, Need { signed, length }) = (&stack[0], need(&stack[0]));
        match self.target {
            Some(to) if signed && !to.signed || length + to.signed as u32 > to.bits => {
                Err(Failure::Range(Figure::of(&all.lo), Figure::of(&all.hi)))
            }
            _ => Ok(()),
        }
    }
}

/// The limbs that stay free above any bound, for short values and the carries within one operation.
const SPARE: usize = 8;

const fn need<const L: usize>(values: &Interval<L>) -> Need {
    Need { signed: values.lo.near < 0, length: values.length() }
}

/// Whether `a op b` can be worked out in `L` limbs.
const fn check_room<const L: usize>(
    op: Op,
    a: &Interval<L>,
    b: &Interval<L>,
) -> Result<(), Failure> {
    let left = if a.lo.len < a.hi.len { a.hi.len } else { a.lo.len };
    let right = if b.lo.len < b.hi.len { b.hi.len } else { b.lo.len };
    let limbs = match op {
        Op::Shl => {
            let most = if b.is_point() { MOST_SHIFT } else { MOST_VARIABLE_SHIFT };
            if b.lo.near < 0 || b.hi.near > most {
                return Err(Failure::Count(Figure::of(&b.lo), Figure::of(&b.hi)));
            }
            left + (b.hi.near / 64) as usize
        }
        Op::Mul => left + right,
        _ if left < right => right,
        _ => left,
    };
    if limbs + SPARE > L { Err(Failure::TooLarge) } else { Ok(()) }
}

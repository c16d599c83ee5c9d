//! The shape of an expression: its branches, its tests, its equal parts and its ordered ones.

use crate::fit::steps::format::{Format, source};
use crate::fit::steps::step::{Op, Step, starts};
use crate::limbs::{equal, unsigned};

/// What [`Facts`](super::facts::Facts) needs to know of one step.
#[derive(Clone, Copy)]
pub(super) struct Flow {
    /// The first step of its part.
    pub(super) start: usize,
    /// The first step that is sure to have the same value, since its part is spelled alike.
    pub(super) name: usize,
    /// For such a first step, whether there is a second.
    pub(super) recurs: bool,
    /// Whether its value only decides an `If`.
    pub(super) is_test: bool,
    /// For an `If`, and for the last step of its first branch: the last step of the next branch.
    pub(super) next_branch: Option<usize>,
}

impl Flow {
    pub(super) const NONE: Self =
        Self { start: 0, name: 0, recurs: false, is_test: false, next_branch: None };
}

#[inline]
pub(super) const fn trace<const N: usize>(steps: &[Step<'_>], formats: &[Format]) -> [Flow; N] {
    let (starts, mut flow) = (starts::<N>(steps), [Flow::NONE; N]);
    let mut first_readings = [None; N];
    each!(for i in 0..steps.len() {
        flow[i].start = starts[i];
        let name = match steps[i] {
            Step::Read(own, first) => {
                let reading = &mut first_readings[source(formats, own, first)];
                if let Some(earlier) = *reading {
                    earlier
                } else {
                    *reading = Some(i);
                    i
                }
            }
            Step::Apply(Op::Select | Op::If | Op::Not | Op::Lt | Op::Eq) => i,
            _ => earlier_twin(steps, formats, &flow, i),
        };
        (flow[i].name, flow[name].recurs) = (name, name != i);
    });
    each!(for i in (0..steps.len()).rev() {
        match steps[i] {
            Step::Apply(Op::If) => {
                // Otherwise nothing would end what its condition says.
                assert!(flow[i].next_branch.is_some(), "an `If` belongs to a `Select`");
                flow[i - 1].is_test = true;
            }
            Step::Apply(Op::Not) => flow[i - 1].is_test = flow[i].is_test,
            Step::Apply(Op::Select) => {
                let then = starts[i - 1] - 1;
                let condition = starts[then] - 1;
                assert!(matches!(steps[condition], Step::Apply(Op::If)));
                assert!(!matches!(steps[then], Step::Apply(Op::If)));
                (flow[then].is_test, flow[i - 1].is_test) = (flow[i].is_test, flow[i].is_test);
                (flow[condition].next_branch, flow[then].next_branch) = (Some(then), Some(i - 1));
            }
            _ => {}
        }
    });
    flow
}

/// The first step that applies the same operation to values of the same names, or else `i`.
#[inline]
const fn earlier_twin(steps: &[Step<'_>], formats: &[Format], flow: &[Flow], i: usize) -> usize {
    let arity = steps[i].arity();
    let (a, b) = names_taken(flow, i, arity);
    if arity > 0 && !(flow[a].recurs && flow[b].recurs) {
        return i;
    }
    let commutes = matches!(steps[i], Step::Apply(Op::Add | Op::Mul));
    each!(for j in 0..i {
        if (flow[j].start == j) == (arity == 0) && are_alike(&steps[j], &steps[i], formats) {
            let (c, d) = names_taken(flow, j, arity);
            if a == c && b == d || commutes && a == d && b == c {
                return flow[j].name;
            }
        }
    });
    i
}

/// The names of the last two values that step `i` takes.
#[inline]
pub(super) const fn names_taken(flow: &[Flow], i: usize, arity: usize) -> (usize, usize) {
    match arity {
        0 => (0, 0),
        1 => (flow[i - 1].name, flow[i - 1].name),
        _ => (flow[flow[i - 1].start - 1].name, flow[i - 1].name),
    }
}

/// Whether step `high` is never below step `low`, because some part is an argument of `max` in the one
/// and of `min` in the other. Either may also be that part itself.
pub(super) const fn is_ordered(steps: &[Step<'_>], flow: &[Flow], high: usize, low: usize) -> bool {
    // Each of these is one past a step. From a `max` or a `min` it moves into the arguments, and
    // from any other step past its whole part.
    let mut above = high + 1;
    while above > flow[high].start {
        let mut below = low + 1;
        while below > flow[low].start {
            if flow[above - 1].name == flow[below - 1].name {
                return true;
            }
            let is_min = matches!(steps[below - 1], Step::Apply(Op::Min));
            below = if is_min { below - 1 } else { flow[below - 1].start };
        }
        let is_max = matches!(steps[above - 1], Step::Apply(Op::Max));
        above = if is_max { above - 1 } else { flow[above - 1].start };
    }
    false
}

/// Whether two steps give the same value whenever they take the same values.
#[inline]
pub(super) const fn are_alike(a: &Step<'_>, b: &Step<'_>, formats: &[Format]) -> bool {
    match (a, b) {
        (Step::Small(a), Step::Small(b)) => *a == *b,
        (&Step::Large(a, x), &Step::Large(b, y)) => {
            x == y && a.len() == b.len() && equal(unsigned(a), unsigned(b))
        }
        (&Step::Read(a, x), &Step::Read(b, y)) | (&Step::ReadBits(a, x), &Step::ReadBits(b, y)) => {
            source(formats, a, x) == source(formats, b, y)
        }
        (&Step::Apply(a), &Step::Apply(b)) => a as u8 == b as u8,
        (Step::Within(_), Step::Within(_)) => true,
        _ => false,
    }
}

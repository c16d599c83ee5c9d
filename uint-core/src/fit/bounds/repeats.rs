//! Where a repeated variable gives tighter bounds than two free ones would.
//!
//! A part that is linear in a variable has its extremes at the variable's own ends, whatever the
//! other values are. So the part is bounded once for each end, and with several such variables once
//! for each corner. The same holds for every part inside it.

use crate::fit::steps::step::{Format, Op, Step, source, starts};
use crate::limbs::{equal, unsigned};

/// How many variables may be held at their ends at once. Each doubles the work.
pub(crate) const MOST_PINNED: usize = 6;

/// What to do at one step. The sets have a bit for each of the first 64 repeated variables.
#[derive(Clone, Copy)]
pub(crate) struct Repeat {
    /// For an operand that is held at an end, its variable. For an operation, the variables whose
    /// corners its part is bounded at.
    pub(crate) variables: u64,
    /// The first step of the part.
    pub(crate) start: usize,
    /// Whether this multiplies a value by itself.
    pub(crate) is_square: bool,
}

/// The variables of a part.
#[derive(Clone, Copy)]
struct Uses {
    all: u64,
    /// Those that the part is not linear in.
    curved: u64,
    /// Those on both sides of its last operation.
    shared: u64,
    /// Those that a larger part holds at an end.
    pinned: u64,
}

pub(crate) const fn find<const N: usize>(steps: &[Step<'_>], formats: &[Format]) -> [Repeat; N] {
    let mut repeats = [Repeat { variables: 0, start: 0, is_square: false }; N];
    let (mut bits, mut next) = ([0u64; N], 1);
    each!(for i in 0..steps.len() {
        if let Step::Read(own, first) = steps[i]
            && formats[own as usize].bits == 0
            && bits[first as usize] == 0
        {
            bits[first as usize] = next;
            next <<= 1;
        }
    });
    if next == 1 {
        return repeats;
    }

    let starts = starts::<N>(steps);
    let mut uses = [Uses { all: 0, curved: 0, shared: 0, pinned: 0 }; N];
    each!(for i in 0..steps.len() {
        match steps[i] {
            Step::Read(own, first) => uses[i].all = bits[source(formats, own, first)],
            Step::Apply(Op::Abs | Op::If) => {
                (uses[i].all, uses[i].curved) = (uses[i - 1].all, uses[i - 1].all);
            }
            Step::Apply(op) => {
                let left = starts[i - 1] - 1;
                let (a, b) = (uses[left], uses[i - 1]);
                let (mut all, shared) = (a.all | b.all, a.all & b.all);
                let curved = match op {
                    Op::Add | Op::Sub => 0,
                    Op::Mul => shared,
                    Op::Shl => b.all,
                    Op::Select => uses[starts[left] - 1].all,
                    _ => all,
                };
                all |= curved;
                uses[i] = Uses { all, curved: curved | a.curved | b.curved, shared, pinned: 0 };
                repeats[i].is_square = shared != 0
                    && matches!(op, Op::Mul)
                    && i - 1 - left == left + 1 - starts[i]
                    && are_alike(steps, formats, starts[i], left + 1);
            }
            _ => {}
        }
    });

    each!(for i in (0..steps.len()).rev() {
        let Uses { all, curved, shared, mut pinned } = uses[i];
        if let Step::Read(..) = steps[i] {
            repeats[i].variables = all & pinned;
        } else if all != 0 {
            let mut free = shared & !curved & !pinned;
            while free != 0 && (pinned.count_ones() as usize) < MOST_PINNED {
                let lowest = free & !(free - 1);
                (free, pinned) = (free ^ lowest, pinned | lowest);
                repeats[i].variables |= lowest;
            }
            repeats[i].start = starts[i];
            let mut end = i;
            while end > starts[i] {
                uses[end - 1].pinned = pinned;
                end = starts[end - 1];
            }
        }
    });
    repeats
}

/// Whether the steps from `first` up to `second` come again from `second` on.
#[inline]
const fn are_alike(steps: &[Step<'_>], formats: &[Format], first: usize, second: usize) -> bool {
    each!(for i in first..second {
        match (steps[i], steps[i + second - first]) {
            (Step::Small(a), Step::Small(b)) if a == b => {}
            (Step::Large(a, x), Step::Large(b, y))
                if x == y && a.len() == b.len() && equal(unsigned(a), unsigned(b)) => {}
            (Step::Read(a, x), Step::Read(b, y))
                if source(formats, a, x) == source(formats, b, y) => {}
            (Step::Apply(a), Step::Apply(b)) if a as u8 == b as u8 => {}
            _ => return false,
        }
    });
    true
}

//! Where a repeated variable gives tighter bounds than two free ones would.
//!
//! A part that is linear in a variable has its extremes at the variable's own ends, whatever the
//! other values are. So the variable is *pinned*: the part is bounded once for each end, and with
//! several such variables once for each *corner*. The same holds for every part inside it.
//!
//! A reading under an operation that is not linear in it stays free. That can only widen the bounds.

use super::flow::are_alike;
use crate::fit::steps::format::{Format, source};
use crate::fit::steps::step::{Op, Step, starts};

/// How many variables may be pinned at once. Each doubles the work.
const MOST_PINNED: usize = 6;

/// Which variables a sweep pins.
#[derive(Clone, Copy)]
pub(super) enum Policy {
    /// Those that a part is linear in.
    Linear,
    /// Also through a division by a constant, which is linear up to a remainder.
    Relaxed,
    /// None, so that every fact applies.
    Free,
}

/// What to do at one step. A corner is a number with a bit for each variable that is pinned there.
#[derive(Clone, Copy)]
pub(super) struct Pin {
    /// For a pinned reading, its variable's bit. For an operation, those of the variables that it pins.
    pub(super) bits: u8,
    /// The first step of the part that has those corners.
    pub(super) start: usize,
    /// Whether the step's value depends on a variable that a larger part pins.
    pub(super) is_held: bool,
    /// Whether this multiplies a value by itself.
    pub(super) is_square: bool,
}

/// The variables of a part. The sets have a bit for each of the first 64 repeated variables.
#[derive(Clone, Copy)]
struct Uses {
    all: u64,
    /// Those that it has linear readings of.
    linear: u64,
    /// Those that its last operation has linear readings of on both sides.
    shared: u64,
    is_constant: bool,
}

/// The variables that larger parts have pinned, in the order of their bits in a corner.
#[derive(Clone, Copy)]
struct Pinned {
    variables: [u64; MOST_PINNED],
    starts: [usize; MOST_PINNED],
    len: usize,
    /// Those that every operation on the way down is linear in.
    visible: u64,
}

/// Fills in the pins, which start as [`Pin::NONE`]. Returns whether any variable is pinned.
pub(super) const fn find<const N: usize>(
    steps: &[Step<'_>],
    formats: &[Format],
    policy: Policy,
    pins: &mut [Pin; N],
) -> bool {
    let (mut bits, mut next) = ([0u64; N], 1);
    each!(for i in 0..steps.len() {
        if let Step::Read(own, first) | Step::ReadBits(own, first) = steps[i]
            && own != first
            && let from = source(formats, own, first)
            && from != own as usize
            && bits[from] == 0
        {
            bits[from] = next;
            next <<= 1;
        }
    });
    if next == 1 {
        return false;
    }

    with_repeats(steps, formats, policy, &bits, pins)
}

/// The rest of [`find`], where `bits` has the bit of each repeated operand.
const fn with_repeats<const N: usize>(
    steps: &[Step<'_>],
    formats: &[Format],
    policy: Policy,
    bits: &[u64; N],
    pins: &mut [Pin; N],
) -> bool {
    let starts = starts::<N>(steps);
    let mut uses = [Uses { all: 0, linear: 0, shared: 0, is_constant: true }; N];
    let mut any_shared = 0;
    each!(for i in 0..steps.len() {
        match steps[i] {
            Step::Small(_) | Step::Large(..) => {}
            Step::Read(own, first) => {
                let all = bits[source(formats, own, first)];
                uses[i] = Uses { all, linear: all, shared: 0, is_constant: false };
            }
            Step::ReadBits(own, first) => {
                let all = bits[source(formats, own, first)];
                uses[i] = Uses { all, linear: 0, shared: 0, is_constant: false };
            }
            step if step.arity() == 1 => uses[i] = Uses { linear: 0, shared: 0, ..uses[i - 1] },
            step => {
                let left = starts[i - 1] - 1;
                uses[i] = combine(step, &uses[left], &uses[i - 1], policy);
                any_shared |= uses[i].shared;
                if let Step::Apply(Op::Select) = step {
                    uses[i].all |= uses[starts[left] - 1].all;
                } else if uses[left].all & uses[i - 1].all != 0 {
                    pins[i].is_square = matches!(step, Step::Apply(Op::Mul))
                        && i - 1 - left == left + 1 - starts[i]
                        && are_all_alike(steps, formats, starts[i], left + 1);
                }
            }
        }
    });
    if any_shared == 0 || matches!(policy, Policy::Free) {
        return false;
    }
    assign(steps, &starts, &uses, pins);
    true
}

impl Pin {
    pub(super) const NONE: Self = Self { bits: 0, start: 0, is_held: false, is_square: false };
}

/// The variables of an operation's part, from those of its last two values.
#[inline]
const fn combine(step: Step<'_>, a: &Uses, b: &Uses, policy: Policy) -> Uses {
    let (either, both) = (a.linear | b.linear, a.linear & b.linear);
    let mut is_constant = a.is_constant && b.is_constant;
    let (linear, shared) = match step {
        Step::Apply(Op::Add | Op::Sub) => (either, both),
        Step::Apply(Op::Mul) => (either & !both, 0),
        Step::Apply(Op::Shl) => (a.linear & !both, 0),
        Step::Apply(Op::Select) => {
            is_constant = false;
            (either, 0)
        }
        Step::Apply(Op::Div | Op::DivEuclid | Op::Shr)
            if b.is_constant && matches!(policy, Policy::Relaxed) =>
        {
            (a.linear, 0)
        }
        _ => (0, 0),
    };
    Uses { all: a.all | b.all, linear, shared, is_constant }
}

/// Pins each variable at the largest part that shares it, while there are bits to spare.
const fn assign<const N: usize>(
    steps: &[Step<'_>],
    starts: &[usize; N],
    uses: &[Uses; N],
    pins: &mut [Pin; N],
) {
    let none = Pinned { variables: [0; MOST_PINNED], starts: [0; MOST_PINNED], len: 0, visible: 0 };
    let mut above = [none; N];
    each!(for i in (0..steps.len()).rev() {
        if uses[i].all != 0 {
            let (mut pinned, pin) = (above[i], &mut pins[i]);
            pinned.visible &= uses[i].linear;
            pin.is_held = pinned.visible != 0;
            if let Step::Read(..) = steps[i] {
                if pin.is_held {
                    let mut bit = pinned.len - 1;
                    while pinned.variables[bit] != pinned.visible {
                        bit -= 1;
                    }
                    (pin.bits, pin.start) = (1 << bit, pinned.starts[bit]);
                }
            } else {
                let mut free = uses[i].shared & !pinned.visible;
                while free != 0 && pinned.len < MOST_PINNED {
                    let lowest = free & !(free - 1);
                    (pinned.variables[pinned.len], pinned.starts[pinned.len]) = (lowest, starts[i]);
                    (pin.bits, pin.start) = (pin.bits | 1 << pinned.len, starts[i]);
                    (free, pinned.visible) = (free ^ lowest, pinned.visible | lowest);
                    pinned.len += 1;
                }
                let mut end = i;
                while end > starts[i] {
                    above[end - 1] = pinned;
                    end = starts[end - 1];
                }
            }
        }
    });
}

/// Whether the steps from `first` up to `second` come again from `second` on.
#[inline]
const fn are_all_alike(
    steps: &[Step<'_>],
    formats: &[Format],
    first: usize,
    second: usize,
) -> bool {
    each!(for i in first..second {
        if !are_alike(&steps[i], &steps[i + second - first], formats) {
            return false;
        }
    });
    true
}

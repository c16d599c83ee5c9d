//! Where each step keeps its value, and how many bits it works in.
//!
//! A step works in a lane: the narrowest primitive, or number of limbs, that holds its proved
//! range. The low bits of a sum or a product depend only on those of its operands, so under such a
//! step no lane need be wider than that step's own.

use super::place::{Place, lane};
use crate::fit::bounds::need::Need;
use crate::fit::steps::step::{Format, Op, Step, source, starts};
use crate::limbs::div::signed::division_scratch;
use crate::limbs::max;
use crate::limbs::mul::karatsuba;

/// One step, with all that it takes to carry it out.
#[derive(Clone, Copy)]
pub struct Action<'a> {
    pub(crate) step: Step<'a>,
    /// The bits to work in, or 0 if there is nothing to do.
    pub(crate) lane: u32,
    /// The last two values that the step takes. A unary step has the same for both.
    pub(crate) a: Place,
    pub(crate) b: Place,
    /// A `Select`'s `If`.
    pub(crate) condition: Place,
    /// It lies above the places that the step reads.
    pub(crate) out: Place,
    /// For a step in a branch that could panic or take long: its `If`, and what that
    /// holds when the branch is taken.
    pub(crate) guard: Option<(Place, u8)>,
}

/// What an `If` holds. It stays 0 if it lies in a branch that is not taken.
pub(crate) const THEN: u8 = 1;
pub(crate) const ELSE: u8 = 2;

/// How to evaluate an expression of at most `N` steps. The working space starts with the operands,
/// and is zero after them.
pub struct Plan<'a, const N: usize> {
    /// One for each step.
    pub actions: [Action<'a>; N],
    /// The size of the working space.
    pub limbs: usize,
    /// The size of the scratch space, which long products and quotients use in turn. It is apart,
    /// so that a call of their kernels does not force the working space into memory.
    pub scratch: usize,
}

impl<'a, const N: usize> Plan<'a, N> {
    pub(crate) const EMPTY: Self = {
        let (step, out) = (Step::Small(0), Place::NOWHERE);
        let idle = Action { step, lane: 0, a: out, b: out, condition: out, out, guard: None };
        Self { actions: [idle; N], limbs: 0, scratch: 0 }
    };

    /// Lays out steps whose needs have been proved.
    pub const fn new(steps: &[Step<'a>], formats: &[Format], needs: &[Need]) -> Self {
        let mut plan = Self::EMPTY;
        let mut operands = [0; N];
        each!(for k in 0..formats.len() {
            operands[k] = plan.limbs;
            plan.limbs += formats[k].limbs();
        });
        let starts = starts::<N>(steps);
        let demands = demands::<N>(steps, &starts, needs);
        each!(for i in 0..steps.len() {
            let mut action = Action { step: steps[i], ..plan.actions[i] };
            if let Step::Read(own, first) = steps[i] {
                let k = source(formats, own, first);
                action.out = Place::new(operands[k], formats[k].bits, needs[i]);
            } else {
                if steps[i].arity() > 0 {
                    let left = if steps[i].arity() > 1 { starts[i - 1] - 1 } else { i - 1 };
                    (action.a, action.b) = (plan.actions[left].out, plan.actions[i - 1].out);
                    if let Step::Apply(Op::Select) = steps[i] {
                        let condition = plan.actions[starts[left] - 1];
                        assert!(matches!(condition.step, Step::Apply(Op::If)));
                        action.condition = condition.out;
                        plan.guard(starts[left], left + 1, (action.condition, THEN));
                        plan.guard(left + 1, i, (action.condition, ELSE));
                    }
                }
                action.place(needs[i], demands[i], plan.limbs);
                plan.limbs += action.out.limbs();
                plan.scratch = max(plan.scratch, action.scratch());
            }
            plan.actions[i] = action;
        });
        plan
    }

    /// Guards the steps of a branch, apart from those that an inner branch already does.
    const fn guard(&mut self, start: usize, end: usize, guard: (Place, u8)) {
        each!(for i in start..end {
            let by_literal = i > 0 && matches!(self.actions[i - 1].step, Step::Small(n) if n != 0);
            let action = &mut self.actions[i];
            let matters = match action.step {
                Step::Apply(Op::If) => true,
                Step::Apply(Op::Div | Op::Rem) if !by_literal => true,
                Step::Apply(Op::Shr | Op::UnsignedShr) if action.b.need.signed => true,
                _ => action.lane > 128,
            };
            if matters && action.guard.is_none() {
                action.guard = Some(guard);
            }
        });
    }
}

impl Action<'_> {
    /// Chooses the lane, and takes room from `at` on.
    #[inline]
    const fn place(&mut self, need: Need, demand: u32, at: usize) {
        let own = kept(need, demand);
        let read = match self.step {
            Step::Apply(Op::Shr | Op::UnsignedShr) => self.a.need.bits(),
            _ => self.a.need.with(self.b.need).bits(),
        };
        self.lane = match is_modular(self.step) {
            true => own,
            false => lane(if read < need.bits() { need.bits() } else { read }),
        };
        // The kernels write whole limbs.
        let bits = if self.lane > 128 { own.next_multiple_of(64) } else { self.lane };
        self.out = Place::new(at, bits, need);
    }

    #[inline]
    const fn scratch(&self) -> usize {
        let (out, a, b) = (self.out.limbs(), self.a.limbs(), self.b.limbs());
        match self.step {
            Step::Apply(Op::Div | Op::Rem) if self.lane > 128 => division_scratch(a, b),
            Step::Apply(Op::Mul) if karatsuba::suits(out, a, b) => karatsuba::SCRATCH * out,
            _ => 0,
        }
    }
}

/// Whether the low bits of the result depend only on the low bits of the values. A count or a
/// condition is always taken whole.
#[inline]
const fn is_modular(step: Step<'_>) -> bool {
    use Op::{Add, BitAnd, BitOr, BitXor, Mul, Select, Shl, Sub};
    match step {
        Step::Apply(op) => matches!(op, Add | Sub | Mul | BitAnd | BitOr | BitXor | Shl | Select),
        _ => true,
    }
}

/// The lane for a value of which only the low `demand` bits are read.
#[inline]
const fn kept(need: Need, demand: u32) -> u32 {
    // Below a short step's own lane, a narrower one would only add an extension.
    lane(if need.bits() < demand && demand > 32 { need.bits() } else { demand })
}

/// How many low bits of each step are read.
const fn demands<const N: usize>(steps: &[Step<'_>], starts: &[usize], needs: &[Need]) -> [u32; N] {
    let mut demands = [u32::MAX; N];
    each!(for i in (0..steps.len()).rev() {
        if steps[i].arity() > 0 && is_modular(steps[i]) {
            let lane = kept(needs[i], demands[i]);
            demands[starts[i - 1] - 1] = lane;
            if !matches!(steps[i], Step::Apply(Op::Shl)) {
                demands[i - 1] = lane;
            }
        }
    });
    demands
}

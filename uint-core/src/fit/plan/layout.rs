//! The working space of a whole expression.

use super::action::{Action, ELSE, THEN, is_modular, kept};
use super::place::{Place, lane};
use crate::fit::bounds::need::Need;
use crate::fit::steps::format::{Format, Role, source};
use crate::fit::steps::step::{Mode, Op, Step, starts};
use crate::limbs::max;

/// How to evaluate an expression of at most `N` steps. The working space starts with the operands,
/// and is zero after them.
pub struct Plan<'a, const N: usize> {
    /// One for each step, and then idle ones.
    pub actions: [Action<'a>; N],
    /// The number of steps.
    pub len: usize,
    /// The size of the working space.
    pub limbs: usize,
    /// The size of the scratch space, which long products and quotients use in turn. It is apart,
    /// so that a call of their kernels does not force the working space into memory.
    pub scratch: usize,
}

impl<'a, const N: usize> Plan<'a, N> {
    pub(crate) const EMPTY: Self =
        Self { actions: [Action::IDLE; N], len: 0, limbs: 0, scratch: 0 };

    /// Lays out steps whose needs have been proved.
    pub const fn new(steps: &[Step<'a>], formats: &[Format], needs: &[Need]) -> Self {
        let (mut plan, mut operands) =
            (Self { len: steps.len(), ..Self::EMPTY }, [Place::NOWHERE; N]);
        each!(for k in 0..formats.len() {
            let Format { signed, bits, .. } = formats[k];
            operands[k] = Place::new(plan.limbs, bits, Need::of_bits(signed, bits));
            plan.limbs += formats[k].limbs();
        });
        let starts = starts::<N>(steps);
        let demands = demands::<N>(steps, &starts, needs);
        each!(for i in 0..steps.len() {
            plan.actions[i] = match steps[i] {
                _ if !needs[i].is_reached => Action::IDLE,
                Step::Read(own, first) | Step::ReadBits(own, first) => {
                    let (own, from) = (own as usize, source(formats, own, first));
                    let confirms = own != from && matches!(formats[own].role, Role::Confirmed);
                    let (a, b) = (operands[own], operands[from]);
                    let lane = if confirms { lane(a.need.bits_with(b.need)) } else { 0 };
                    Action {
                        step: steps[i],
                        lane,
                        a,
                        b,
                        out: Place { need: needs[i], ..b },
                        ..Action::IDLE
                    }
                }
                Step::Within(_) => Action { out: plan.actions[i - 1].out, ..Action::IDLE },
                _ => {
                    let mut action = plan.connect(steps, i, &starts, &operands);
                    action.place(needs[i], demands[i], plan.limbs);
                    if let Step::ShrRound(_) = steps[i] {
                        action.make_room_for_dropped_bits(steps[i - 1]);
                    }
                    plan.limbs += action.out.limbs();
                    plan.scratch = max(plan.scratch, action.scratch());
                    action
                }
            };
        });
        plan
    }

    /// Step `i`, with the places of the values that it takes.
    const fn connect(
        &mut self,
        steps: &[Step<'a>],
        i: usize,
        starts: &[usize],
        operands: &[Place],
    ) -> Action<'a> {
        let mut action = Action { step: steps[i], ..Action::IDLE };
        if steps[i].arity() == 0 {
            return action;
        }
        let left = if steps[i].arity() > 1 { starts[i - 1] - 1 } else { i - 1 };
        (action.a, action.b) = (self.actions[left].out, self.actions[i - 1].out);
        match steps[i] {
            Step::Apply(Op::Select) => {
                // With any other choice, the guards could skip both branches.
                assert!(matches!(steps[starts[left] - 1], Step::Apply(Op::If)));
                action.choice = self.actions[starts[left] - 1].out;
                self.guard(starts[left], left + 1, (action.choice, THEN));
                self.guard(left + 1, i, (action.choice, ELSE));
                // A branch that is never taken has no place, so the other stands in for it.
                if !action.a.need.is_reached {
                    action.a = action.b;
                } else if !action.b.need.is_reached {
                    action.b = action.a;
                }
            }
            // Any other left side could have one width here and another in the sweep that proved it.
            Step::Apply(Op::UnsignedShr) => assert!(matches!(steps[left], Step::ReadBits(..))),
            Step::DivRound(Mode::Chosen(k)) | Step::ShrRound(Mode::Chosen(k)) => {
                action.choice = operands[k as usize];
            }
            _ => {}
        }
        action
    }

    /// Guards the steps of a branch, apart from those that an inner branch already does.
    const fn guard(&mut self, start: usize, end: usize, guard: (Place, u8)) {
        each!(for i in start..end {
            let action = &mut self.actions[i];
            if action.guard.is_none() && action.needs_guard() {
                action.guard = Some(guard);
            }
        });
    }
}

impl Action<'_> {
    /// A rounded shift adds up the bits that it drops, so its lane has one more than its count.
    #[inline]
    const fn make_room_for_dropped_bits(&mut self, count: Step<'_>) {
        let Step::Small(count) = count else {
            panic!("the count of a rounded shift is a constant")
        };
        if self.lane <= 128 && self.lane <= count as u32 {
            self.lane = lane(count as u32 + 1);
            self.out = Place::new(self.out.at, self.lane, self.out.need);
        }
    }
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

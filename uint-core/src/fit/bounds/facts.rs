//! What the conditions around a step say of its value, and what `min` and `max` say of a difference.
//!
//! A *fact* bounds the parts of one [name](Flow::name), or the difference of two names. Each fact
//! links to the one known before it, so an index into the list stands for all that is known at some
//! point: a *state*. Each test has one state for when it holds and one for when it fails.
//!
//! A fact is about true values. It must not narrow a value that is held at a corner, which need not
//! be one that the condition allows.

use super::flow::{Flow, is_ordered, names_taken};
use super::interval::Interval;
use super::pins::Pin;
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::{Op, Step};
use crate::integer::rounding::mode::RoundMode;

/// The position of a fact plus one, 0 if nothing is known, or [`NEVER`].
type State = usize;
/// The state where the conditions contradict each other.
const NEVER: State = usize::MAX;
/// The second name of a fact that has only one.
const ALONE: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(super) struct Fact<const L: usize> {
    names: (usize, usize),
    values: Interval<L>,
    before: State,
}

impl<const L: usize> Fact<L> {
    pub(super) const NONE: Self = Self { names: (0, 0), values: Interval::ZERO, before: 0 };
}

/// What was known at one step.
#[derive(Clone, Copy)]
pub(super) struct Record {
    /// The state, and the length of the list, when the step began.
    state: State,
    len: usize,
    /// For a test, the states where it holds and where it fails.
    holds: State,
    fails: State,
}

impl Record {
    pub(super) const NONE: Self = Self { state: 0, len: 0, holds: NEVER, fails: NEVER };
}

pub(super) struct Facts<'a, const L: usize> {
    steps: &'a [Step<'a>],
    flow: &'a [Flow],
    records: &'a mut [Record],
    /// When it is full, further facts are dropped.
    list: &'a mut [Fact<L>],
    len: usize,
    state: State,
}

impl<'a, const L: usize> Facts<'a, L> {
    pub(super) const fn new(
        steps: &'a [Step<'a>],
        flow: &'a [Flow],
        records: &'a mut [Record],
        list: &'a mut [Fact<L>],
    ) -> Self {
        Self { steps, flow, records, list, len: 0, state: 0 }
    }

    /// Narrows a reading. One that is pinned takes what was known where its corners began.
    pub(super) const fn narrow_reading(&self, i: usize, pin: &Pin, values: &mut Interval<L>) {
        let state =
            if pin.is_held && pin.start < i { self.records[pin.start].state } else { self.state };
        if state != 0 {
            tighten(values, self.find(state, 0, (self.flow[i].name, ALONE)));
        }
    }

    /// Narrows an operation's values by what is known now.
    const fn narrow(&self, i: usize, values: &mut Interval<L>) {
        let Flow { name, start, .. } = self.flow[i];
        if let Step::Apply(Op::Sub) = self.steps[i] {
            let left = self.flow[i - 1].start - 1;
            if values.lo.near < 0 && is_ordered(self.steps, self.flow, left, i - 1) {
                tighten(values, Some(&Interval { lo: Bound::ZERO, hi: values.hi }));
            }
            if values.hi.near > 0 && is_ordered(self.steps, self.flow, i - 1, left) {
                tighten(values, Some(&Interval { lo: values.lo, hi: Bound::ZERO }));
            }
        }
        if self.state == 0 || start == i {
            return;
        }
        tighten(values, self.find(self.state, 0, (name, ALONE)));
        if let Step::Apply(Op::Sub) = self.steps[i] {
            let (a, b) = names_taken(self.flow, i, 2);
            tighten(values, self.find(self.state, 0, (a, b)));
            if let Some(opposite) = self.find(self.state, 0, (b, a)) {
                tighten(values, Some(&opposite.neg()));
            }
        }
    }

    /// Which branches of the `Select` at `i` can be taken.
    pub(super) const fn open_branches(&self, i: usize) -> (bool, bool) {
        let Record { holds, fails, .. } = self.records[self.condition_of(i)];
        (holds != NEVER, fails != NEVER)
    }

    /// Works out the states of a comparison, from the values of its sides.
    pub(super) const fn compare(&mut self, i: usize, op: Op, a: &Interval<L>, b: &Interval<L>) {
        if !self.flow[i].is_test {
            return;
        }
        let (left, right) = (self.flow[i - 1].start - 1, i - 1);
        let gap = a.sub(b);
        let (holds, fails) = if matches!(op, Op::Lt) {
            let below = Interval { lo: gap.lo, hi: Bound::MINUS_ONE };
            (gap.meet(&below), gap.meet(&Interval { lo: Bound::ZERO, hi: gap.hi }))
        } else {
            (gap.meet(&Interval::ZERO), without_zero(gap))
        };
        self.records[i].holds = self.given((left, a), (right, b), holds);
        self.records[i].fails = self.given((left, a), (right, b), fails);
    }

    /// Notes that step `i` has these values, and narrows them if they are `true_values`. If a branch
    /// that cannot be taken comes next, returns its last step.
    pub(super) const fn finish(
        &mut self,
        i: usize,
        values: &mut Interval<L>,
        true_values: bool,
    ) -> Option<usize> {
        let flow = &self.flow[i];
        if flow.start == i {
            (self.records[i].state, self.records[i].len) = (self.state, self.len);
        }
        if flow.is_test || matches!(self.steps[i], Step::Apply(Op::If | Op::Select)) {
            self.decide(i, values);
        } else if true_values {
            self.narrow(i, values);
        }
        match (flow.next_branch, self.steps[i]) {
            (None, _) => None,
            (then, Step::Apply(Op::If)) => self.enter(self.records[i].holds, then),
            _ => self.after_branch(i),
        }
    }

    /// Works out the states of a test or an `If`, and leaves the branches of a `Select`.
    const fn decide(&mut self, i: usize, values: &Interval<L>) {
        let Flow { start, is_test, .. } = self.flow[i];
        match self.steps[i] {
            Step::Apply(Op::If) => {
                let Record { holds, fails, .. } = self.records[i - 1];
                // Then this `if` is never reached itself, but the steps after it still need bounds.
                let fails = if holds == NEVER && fails == NEVER { self.state } else { fails };
                (self.records[i].holds, self.records[i].fails) = (holds, fails);
            }
            Step::Apply(Op::Select) => {
                self.state = self.records[start].state;
                if is_test {
                    let (then, otherwise) = (self.flow[i - 1].start - 1, i - 1);
                    let (a, b) = (self.records[then], self.records[otherwise]);
                    self.records[i].holds = self.either(a.holds, b.holds);
                    self.records[i].fails = self.either(a.fails, b.fails);
                } else {
                    self.len = self.records[start].len;
                }
            }
            Step::Apply(Op::Lt | Op::Eq) => {}
            Step::Apply(Op::Not) => {
                let Record { holds, fails, .. } = self.records[i - 1];
                (self.records[i].holds, self.records[i].fails) = (fails, holds);
            }
            _ => {
                let (lo, hi) = (values.lo.near, values.hi.near);
                self.records[i].holds = if lo == 0 && hi == 0 { NEVER } else { self.state };
                self.records[i].fails = if lo > 0 || hi < 0 { NEVER } else { self.state };
            }
        }
    }

    /// Moves on to the second branch, if step `i` ends a first one. The result is that of `finish`.
    pub(super) const fn after_branch(&mut self, i: usize) -> Option<usize> {
        let Flow { start, next_branch, .. } = self.flow[i];
        if next_branch.is_none() {
            return None;
        }
        self.enter(self.records[start - 1].fails, next_branch)
    }

    const fn enter(&mut self, state: State, last: Option<usize>) -> Option<usize> {
        if state != NEVER {
            self.state = state;
            return None;
        }
        let last = last.expect("an `If` belongs to a `Select`");
        self.records[last] = Record::NONE;
        Some(last)
    }

    const fn condition_of(&self, select: usize) -> usize {
        self.flow[self.flow[select - 1].start - 1].start - 1
    }

    /// The state where two steps, which have these values, are `gap` apart.
    const fn given(
        &mut self,
        (left, a): (usize, &Interval<L>),
        (right, b): (usize, &Interval<L>),
        gap: Option<Interval<L>>,
    ) -> State {
        let Some(gap) = gap else { return NEVER };
        let (mut state, a_varies, b_varies) = (self.state, !a.is_point(), !b.is_point());
        if a_varies {
            state = self.limit(state, left, a.meet(&b.add(&gap)));
        }
        if b_varies {
            state = self.limit(state, right, b.meet(&a.sub(&gap)));
        }
        let names = (self.flow[left].name, self.flow[right].name);
        if a_varies && b_varies && self.flow[names.0].recurs && self.flow[names.1].recurs {
            state = self.add(state, names, gap);
        }
        state
    }

    /// Adds that step `i` has these values, and what follows for the steps that it takes, as long as
    /// its operation can be undone.
    const fn limit(
        &mut self,
        mut state: State,
        mut i: usize,
        values: Option<Interval<L>>,
    ) -> State {
        let Some(mut values) = values else { return NEVER };
        loop {
            let name = self.flow[i].name;
            if self.flow[name].recurs {
                state = self.add(state, (name, ALONE), values);
            }
            let Step::Apply(op) = self.steps[i] else { return state };
            if let Op::Abs = op {
                (i, values) = (i - 1, Interval { lo: values.hi.neg(), hi: values.hi });
                continue;
            }
            if !matches!(op, Op::Add | Op::Sub | Op::Mul) || values.len() + 1 + SPARE > L {
                return state;
            }
            let left = self.flow[i - 1].start - 1;
            let (known, is_right) =
                match (constant(&self.steps[i - 1]), constant(&self.steps[left])) {
                    (Some(known), _) => (Interval::point(known), true),
                    (_, Some(known)) => (Interval::point(known), false),
                    _ => return state,
                };
            i = if is_right { left } else { i - 1 };
            values = match op {
                Op::Add => values.sub(&known),
                Op::Sub if is_right => values.add(&known),
                Op::Sub => known.sub(&values),
                _ if known.lo.near == 0 => return state,
                _ => {
                    let (size, product) =
                        (known.lo.abs(), if known.lo.near < 0 { values.neg() } else { values });
                    let lo = product.lo.div_round(&size, RoundMode::Ceil);
                    Interval { lo, hi: product.hi.div_round(&size, RoundMode::Floor) }
                }
            };
            if values.hi.is_below(&values.lo) {
                return NEVER;
            }
        }
    }

    const fn add(&mut self, state: State, names: (usize, usize), values: Interval<L>) -> State {
        if state == NEVER || self.len == self.list.len() {
            return state;
        }
        let values = match self.find(state, 0, names) {
            None => values,
            Some(earlier) => match earlier.meet(&values) {
                Some(both) => both,
                None => return NEVER,
            },
        };
        self.list[self.len] = Fact { names, values, before: state };
        self.len += 1;
        self.len
    }

    /// What is known if one of two states holds. Both follow from the present one.
    const fn either(&mut self, mut first: State, second: State) -> State {
        if first == NEVER || second == NEVER {
            return if first == NEVER { second } else { first };
        }
        let mut merged = self.state;
        while first > self.state {
            let Fact { names, values, before } = self.list[first - 1];
            if let Some(other) = self.find(second, self.state, names) {
                merged = self.add(merged, names, values.hull(other));
            }
            first = before;
        }
        merged
    }

    /// The latest fact about these names that `state` has and the earlier state `since` has not.
    const fn find(
        &self,
        mut state: State,
        since: State,
        names: (usize, usize),
    ) -> Option<&Interval<L>> {
        while state > since {
            let fact = &self.list[state - 1];
            if fact.names.0 == names.0 && fact.names.1 == names.1 {
                return Some(&fact.values);
            }
            state = fact.before;
        }
        None
    }
}

/// Where the two have nothing in common the step is never reached, and any bounds will do.
const fn tighten<const L: usize>(values: &mut Interval<L>, by: Option<&Interval<L>>) {
    if let Some(by) = by
        && let Some(both) = values.meet(by)
    {
        *values = both;
    }
}

/// An interval can lose zero only at an end.
const fn without_zero<const L: usize>(mut values: Interval<L>) -> Option<Interval<L>> {
    match (values.lo.near, values.hi.near) {
        (0, 0) => return None,
        (0, _) => values.lo = Bound::ONE,
        (_, 0) => values.hi = Bound::MINUS_ONE,
        _ => {}
    }
    Some(values)
}

pub(super) const fn constant<const L: usize>(step: &Step<'_>) -> Option<Bound<L>> {
    match *step {
        Step::Small(value) => Some(Bound::small(value)),
        Step::Large(limbs, negative) => Some(Bound::large(limbs, negative)),
        _ => None,
    }
}

//! The steps of a lowered formula.

pub(crate) use super::formula::is_needed;
use super::formula::{Fate, Formula};
use super::refusal::Refusal;
use crate::fit::steps::format::Format;
use crate::fit::steps::number::Bound;
use crate::fit::steps::step::{Mode, Op, Step};
use crate::integer::rounding::mode::RoundMode;
use crate::limbs::part;

/// The limbs for long constants, for each step that there is room for.
const POOL: usize = 16;

/// At most `N` steps over integers. A step cannot borrow from its own list, so each long constant
/// waits in a pool until [`steps`](Self::steps) lends it.
pub struct Lowered<'a, const N: usize> {
    steps: [Step<'a>; N],
    len: usize,
    /// For each step, the start and the length of its constant in the pool.
    pooled: [(usize, usize); N],
    pool: [[u64; POOL]; N],
    used: usize,
}

impl<'a, const N: usize> Lowered<'a, N> {
    /// Lowers a formula for a target. `N` is room for two more steps after each value of an
    /// operation, and for five after each part that can be the result.
    ///
    /// # Errors
    ///
    /// If the formula breaks a rule on fractions.
    pub const fn new(
        steps: &[Step<'a>],
        formats: &[Format],
        target: &Format,
    ) -> Result<Self, Refusal> {
        match Self::in_limbs::<41>(steps, formats, target) {
            Err(Refusal::TooLarge) => Self::in_limbs::<301>(steps, formats, target),
            outcome => outcome,
        }
    }

    /// The steps, and how many of them count.
    pub const fn steps(&self) -> ([Step<'_>; N], usize) {
        let mut steps = self.steps;
        if self.used > 0 {
            each!(for i in 0..self.len {
                if let ((at, len @ 1..), Step::Large(_, negative)) = (self.pooled[i], steps[i]) {
                    steps[i] = Step::Large(part(self.pool.as_flattened(), at, len), negative);
                }
            });
        }
        (steps, self.len)
    }

    const fn in_limbs<const L: usize>(
        steps: &[Step<'a>],
        formats: &[Format],
        target: &Format,
    ) -> Result<Self, Refusal> {
        let mut formula = Formula::<N, L>::new(steps, formats, target);
        if let Err(refusal) = formula.measure() {
            return Err(refusal);
        }
        if let Err(refusal) = formula.round(target) {
            return Err(refusal);
        }
        let (steps, pool) = ([Step::Small(0); N], [[0; POOL]; N]);
        let mut lowered = Self { steps, len: 0, pooled: [(0, 0); N], pool, used: 0 };
        match lowered.write(&formula) {
            Some(()) => Ok(lowered),
            None => Err(Refusal::TooLarge),
        }
    }

    const fn write<const L: usize>(&mut self, formula: &Formula<'a, '_, N, L>) -> Option<()> {
        let Formula { steps, parts, starts, mode, .. } = formula;
        // `x >> n` divides by `d << n`. For the first step of such an `n`, this has the shift.
        let mut shifts = [None; N];
        each!(for i in 0..steps.len() {
            if let (Fate::Quotient, Step::Apply(Op::Shr)) = (parts[i].fate, steps[i]) {
                shifts[starts[i - 1]] = Some(i);
            }
        });
        each!(for i in 0..steps.len() {
            if let Some(shift) = shifts[i]
                && let Some(divisor) = &parts[shift].divisor
            {
                some!(self.constant(divisor));
            }
            let part = &parts[i];
            match (part.fate, mode) {
                (Fate::Kept, _) => self.push(formula.kept(i)),
                (Fate::Outcome(operand), _) => self.push(Step::Read(operand, operand)),
                (Fate::Quotient, Some(mode)) => {
                    if let Step::Apply(Op::Shr) = steps[i] {
                        self.push(Step::Apply(Op::Shl));
                    }
                    self.push(Step::DivRound(*mode));
                }
                _ => {}
            }
            match (part.fate, &part.factor) {
                (Fate::Constant, Some(value)) => some!(self.constant(value)),
                (_, Some(factor)) if factor.near != 1 => {
                    some!(self.constant(factor));
                    self.push(Step::Apply(Op::Mul));
                }
                _ => {}
            }
            if let (Some(divisor), Some(mode), Some(_)) = (&part.divisor, mode, &part.factor) {
                some!(self.divide(divisor, *mode));
            }
        });
        Some(())
    }

    /// Rounds a quotient by a constant above 1, in the plainest step that does so.
    const fn divide<const L: usize>(&mut self, divisor: &Bound<L>, mode: Mode) -> Option<()> {
        let twos = divisor.trailing_zeros();
        let is_power = twos + 1 == divisor.length();
        some!(self.constant(&if is_power { Bound::small(twos as i64) } else { *divisor }));
        self.push(match mode {
            Mode::Named(RoundMode::Floor) if is_power => Step::Apply(Op::Shr),
            _ if is_power => Step::ShrRound(mode),
            // An odd divisor leaves no ties.
            Mode::Named(named) if named.is_nearest() && twos == 0 => {
                Step::DivRound(Mode::Named(RoundMode::HalfExpand))
            }
            _ => Step::DivRound(mode),
        });
        Some(())
    }

    const fn constant<const L: usize>(&mut self, value: &Bound<L>) -> Option<()> {
        if value.near == value.near as i64 as i128 {
            self.push(Step::Small(value.near as i64));
            return Some(());
        }
        let len = if value.len == 0 { 2 } else { value.len };
        if self.used + len > N * POOL {
            return None;
        }
        each!(for i in 0..len {
            self.pool.as_flattened_mut()[self.used + i] = value.limb(i);
        });
        (self.pooled[self.len], self.used) = ((self.used, len), self.used + len);
        self.push(Step::Large(&[], value.near < 0));
        Some(())
    }

    const fn push(&mut self, step: Step<'a>) {
        self.steps[self.len] = step;
        self.len += 1;
    }
}

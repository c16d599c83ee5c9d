//! What steps of every lane have in common.

use crate::fit::plan::action::Action;
use crate::fit::steps::step::{MODES, Mode};
use crate::integer::rounding::mode::RoundMode;
use crate::limbs::Value;

impl Action<'_> {
    #[inline(always)]
    pub(super) const fn is_skipped(&self, space: &[u64]) -> bool {
        matches!(&self.guard, Some((condition, taken)) if condition.read(space) as u8 != *taken)
    }

    #[inline(always)]
    pub(super) const fn mode(&self, mode: Mode, space: &[u64]) -> RoundMode {
        match mode {
            Mode::Named(mode) => mode,
            Mode::Chosen(_) => match self.choice.read(space) as usize {
                known @ ..11 => MODES[known],
                _ => RoundMode::Floor,
            },
        }
    }
}

#[inline(always)]
pub(super) const fn constant(limbs: &[u64], negative: bool) -> Value<'_> {
    Value { limbs, fill: if negative { u64::MAX } else { 0 } }
}

#[cold]
#[track_caller]
pub(super) const fn zero_divisor() -> ! {
    panic!("attempt to divide by zero")
}

#[cold]
#[track_caller]
pub(super) const fn negative_square() -> ! {
    panic!("argument of integer square root cannot be negative")
}

#[cold]
#[track_caller]
pub(super) const fn no_logarithm() -> ! {
    panic!("argument of integer logarithm must be positive")
}

#[cold]
#[track_caller]
pub(super) const fn changed_field() -> ! {
    panic!(
        "a call in this `fit!` changed a field that the proof takes as one value; copy it with `let`"
    )
}

//! What steps of every lane have in common.

use crate::fit::plan::layout::Action;
use crate::limbs::Value;

impl Action<'_> {
    #[inline(always)]
    pub(super) const fn is_skipped(&self, space: &[u64]) -> bool {
        matches!(&self.guard, Some((condition, taken)) if condition.read(space) as u8 != *taken)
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

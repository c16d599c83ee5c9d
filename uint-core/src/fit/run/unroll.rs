//! The steps of a plan, one after another, each as a constant.

use super::{narrow, wide};
use crate::fit::plan::action::Action;
use crate::typelevel::shape::{Position, Shape};

/// A plan, as constants.
pub(crate) trait Planned {
    /// One for each step, and then idle ones.
    const ACTIONS: &'static [Action<'static>];
    const LEN: usize;
    const LIMBS: usize;
    const SCRATCH: usize;
}

/// Carries out the steps that `S` has from `At` on.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub(crate) const fn unroll<P: Planned, S: Shape, At: Position>(
    space: &mut [u64],
    scratch: &mut [u64],
) {
    const SEVERAL: u32 = 1;
    let action = const { &P::ACTIONS[At::INDEX] };
    match const { if S::LEN > 1 && At::INDEX < P::LEN { SEVERAL } else { P::ACTIONS[At::INDEX].lane } }
    {
        SEVERAL => {
            unroll::<P, S::First, At>(space, scratch);
            unroll::<P, S::Second, S::Middle<At>>(space, scratch);
        }
        0 => {}
        8 => narrow::in_8::perform(action, space),
        16 => narrow::in_16::perform(action, space),
        32 => narrow::in_32::perform(action, space),
        64 => narrow::in_64::perform(action, space),
        128 => narrow::in_128::perform(action, space),
        _ => wide::in_limbs(action, space, scratch),
    }
}

impl Action<'_> {
    /// Carries out the step, as `unroll` does with a plan that is a constant. Tests use it to run
    /// expressions without compiling each.
    #[inline]
    pub const fn perform(&self, space: &mut [u64], scratch: &mut [u64]) {
        match self.lane {
            0 => {}
            8 => narrow::in_8::perform(self, space),
            16 => narrow::in_16::perform(self, space),
            32 => narrow::in_32::perform(self, space),
            64 => narrow::in_64::perform(self, space),
            128 => narrow::in_128::perform(self, space),
            _ => wide::in_limbs(self, space, scratch),
        }
    }

    /// The limbs of the step's value, and whether it is negative.
    #[inline]
    pub const fn result<'s>(&self, space: &'s [u64], spare: &'s mut [u64; 1]) -> (&'s [u64], bool) {
        let value = self.out.value(space, spare);
        (value.limbs, value.fill != 0)
    }
}

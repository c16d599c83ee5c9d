//! Evaluation of a proved expression.
//!
//! The steps are unrolled, and each is given its plan as a constant. Every place in the working
//! space is then a fixed one, so the optimiser keeps narrow values in registers and leaves only the
//! arithmetic.

use core::marker::PhantomData;

use super::{narrow, wide};
use crate::fit::plan::layout::Action;

/// A plan, as constants.
pub(crate) trait Planned {
    const ACTIONS: &'static [Action<'static>];
    const LIMBS: usize;
    const SCRATCH: usize;
}

/// A balanced tree of pairs, with a `()` for each step.
pub trait Shape {
    const LEN: usize;
    type First: Shape;
    type Second: Shape;
    /// Where `Second` starts, if `Self` starts at `At`. For a leaf that is `At` again, or the
    /// compiler would follow the recursion for ever.
    type Middle<At: Position>: Position;
}

impl Shape for () {
    const LEN: usize = 1;
    type First = ();
    type Second = ();
    type Middle<At: Position> = At;
}

impl<A: Shape, B: Shape> Shape for (A, B) {
    const LEN: usize = A::LEN + B::LEN;
    type First = A;
    type Second = B;
    type Middle<At: Position> = After<At, A>;
}

/// The index of a step.
pub trait Position {
    const INDEX: usize;
}

pub struct After<At, Skipped>(PhantomData<(At, Skipped)>);

impl Position for () {
    const INDEX: usize = 0;
}

impl<At: Position, Skipped: Shape> Position for After<At, Skipped> {
    const INDEX: usize = At::INDEX + Skipped::LEN;
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub(crate) const fn unroll<P: Planned, S: Shape, At: Position>(
    space: &mut [u64],
    scratch: &mut [u64],
) {
    const SEVERAL: u32 = 1;
    let action = const { &P::ACTIONS[At::INDEX] };
    match const { if S::LEN > 1 { SEVERAL } else { P::ACTIONS[At::INDEX].lane } } {
        SEVERAL => {
            unroll::<P, S::First, At>(space, scratch);
            unroll::<P, S::Second, S::Middle<At>>(space, scratch);
        }
        0 => {}
        8 => narrow::in_8(action, space),
        16 => narrow::in_16(action, space),
        32 => narrow::in_32(action, space),
        64 => narrow::in_64(action, space),
        128 => narrow::in_128(action, space),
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
            8 => narrow::in_8(self, space),
            16 => narrow::in_16(self, space),
            32 => narrow::in_32(self, space),
            64 => narrow::in_64(self, space),
            128 => narrow::in_128(self, space),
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

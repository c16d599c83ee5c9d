//! Evaluation of a proved expression.
//!
//! The steps are unrolled, and each is given its plan as a constant. Every place in the working
//! space is then a fixed one, so the optimiser keeps narrow values in registers and leaves only the
//! arithmetic.

mod narrow;
pub(super) mod place;
pub(super) mod plan;
pub(super) mod wide;

use core::marker::PhantomData;

use plan::Action;

use super::operands::{Operands, load};
use crate::limbs::{Value, copy};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::{Native, Target, lower};

/// A plan, as constants.
pub(super) trait Planned {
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

/// At least `$len` limbs on the stack. A constant of a generic type cannot be an array's length, so
/// this picks the next size up. Only one arm is compiled.
macro_rules! zeroed_limbs {
    ($len:expr) => {
        match const { if $len == 0 { 0 } else { (($len - 1) | 15).ilog2() } } {
            0 => &mut [],
            3 => &mut [0; 1 << 4],
            4 => &mut [0; 1 << 5],
            5 => &mut [0; 1 << 6],
            6 => &mut [0; 1 << 7],
            7 => &mut [0; 1 << 8],
            8 => &mut [0; 1 << 9],
            9 => &mut [0; 1 << 10],
            10 => &mut [0; 1 << 11],
            11 => &mut [0; 1 << 12],
            12 => &mut [0; 1 << 13],
            13 => &mut [0; 1 << 14],
            14 => &mut [0; 1 << 15],
            15 => &mut [0; 1 << 16],
            16 | 17 => &mut [0; 1 << 18],
            18 | 19 => &mut [0; 1 << 20],
            _ => &mut [0; 1 << 24],
        }
    };
}

/// The value of an expression that has been proved to fit `T`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub(super) const fn run<P: Planned, S: Shape, O: Operands, T: Target>(operands: &O) -> T {
    let space: &mut [u64] = zeroed_limbs!(P::LIMBS);
    let scratch: &mut [u64] = zeroed_limbs!(P::SCRATCH);
    load(operands, space);
    unroll::<P, S, ()>(space, scratch);
    let result = const {
        assert!(S::LEN == P::ACTIONS.len());
        P::ACTIONS[S::LEN - 1].out
    };
    lower(if Native::<T>::WIDE {
        let mut buffer = Buffer::new();
        copy(buffer.get_mut(), result.value(space, &mut [0]));
        Integer::from_buffer(&buffer)
    } else {
        Integer::from_low(result.read(space))
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
const fn unroll<P: Planned, S: Shape, At: Position>(space: &mut [u64], scratch: &mut [u64]) {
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

    #[inline(always)]
    const fn is_skipped(&self, space: &[u64]) -> bool {
        matches!(&self.guard, Some((condition, taken)) if condition.read(space) as u8 != *taken)
    }
}

#[inline(always)]
const fn constant(limbs: &[u64], negative: bool) -> Value<'_> {
    Value { limbs, fill: if negative { u64::MAX } else { 0 } }
}

#[cold]
#[track_caller]
const fn zero_divisor() -> ! {
    panic!("attempt to divide by zero")
}

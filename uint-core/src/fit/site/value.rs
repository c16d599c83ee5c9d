//! From typed operands, through the working space, to a typed result.

use super::goal::Goal;
use super::operands::{Operands, load};
use crate::fit::run::unroll::{Planned, unroll};
use crate::limbs::copy;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::narrow::Reinterpret;
use crate::typelevel::shape::Shape;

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
pub(crate) const fn run<P: Planned, S: Shape, O: Operands, T: Goal>(operands: &O) -> T {
    let space: &mut [u64] = zeroed_limbs!(P::LIMBS);
    let scratch: &mut [u64] = zeroed_limbs!(P::SCRATCH);
    load(operands, space);
    unroll::<P, S, ()>(space, scratch);
    let result = const {
        assert!(P::LEN <= S::LEN && S::LEN <= P::ACTIONS.len());
        // A proof that failed has no steps, and has been reported.
        P::ACTIONS[P::LEN.saturating_sub(1)].out
    };
    assert!(P::LEN > 0, "this expression has no proof");
    let raw: Integer<T::Sign, T::Stored> = if Integer::<T::Sign, T::Stored>::WIDE {
        let mut buffer = Buffer::new();
        copy(buffer.get_mut(), result.value(space, &mut [0]));
        Integer::from_buffer(&buffer)
    } else {
        Integer::from_low(result.read(space))
    };
    // SAFETY: this is what `Goal` promises.
    unsafe { Reinterpret { from: raw }.to }
}

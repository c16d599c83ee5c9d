//! The operands of an expression, as a balanced tree of pairs.

use crate::fit::bounds::need::Need;
use crate::fit::plan::place::Place;
use crate::fit::steps::step::Format;
use crate::limbs::{copy, part_mut};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Probe, Width};

/// A tree whose leaves are operands, or `()` for a repeat. A `const fn` walks it by these items.
///
/// # Safety
///
/// If `COUNT` is above 1, `Self` is `(First, Second)`. Otherwise it is `Leaf`, unless `LIMBS` is 0.
pub unsafe trait Operands: Copy {
    const COUNT: usize = 1;
    const LIMBS: usize = 0;
    const FORMAT: Format = Format::REPEAT;
    type First: Operands;
    type Second: Operands;
    type Leaf: Operand;
}

// SAFETY: `COUNT` is 1, and `Leaf` is `Self`.
unsafe impl<T: Operand> Operands for T {
    const LIMBS: usize = Self::FORMAT.limbs();
    const FORMAT: Format = Format { signed: T::Sign::SIGNED, bits: T::Width::BITS };
    type First = Self;
    type Second = Self;
    type Leaf = Self;
}

// SAFETY: `COUNT` is 1, and `LIMBS` is 0.
unsafe impl Operands for () {
    type First = Self;
    type Second = Self;
    type Leaf = bool;
}

// SAFETY: each side counts at least 1, as is checked, and `Self` is that pair.
unsafe impl<A: Operands, B: Operands> Operands for (A, B) {
    const COUNT: usize = {
        assert!(A::COUNT > 0 && B::COUNT > 0);
        A::COUNT + B::COUNT
    };
    const LIMBS: usize = A::LIMBS + B::LIMBS;
    type First = A;
    type Second = B;
    type Leaf = bool;
}

/// Writes each operand's format, from position `at` on.
pub(crate) const fn describe<O: Operands>(formats: &mut [Format], at: usize) {
    if O::COUNT == 1 {
        formats[at] = O::FORMAT;
    } else {
        describe::<O::First>(formats, at);
        describe::<O::Second>(formats, at + O::First::COUNT);
    }
}

/// Stores the operands end to end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn load<O: Operands>(operands: &O, space: &mut [u64]) {
    let operands = &raw const *operands;
    if const { O::COUNT > 1 } {
        // SAFETY: by `Operands`, the type is that pair.
        let (first, second) = unsafe { &*operands.cast::<(O::First, O::Second)>() };
        let (low, high) = space.split_at_mut(O::First::LIMBS);
        load(first, low);
        load(second, high);
    } else if const { O::LIMBS > 0 } {
        // SAFETY: by `Operands`, the type is `Leaf`.
        let leaf = lift(unsafe { &*operands.cast::<O::Leaf>() });
        if const { O::LIMBS > 2 } {
            copy(part_mut(space, 0, O::LIMBS), leaf.view().value());
        } else {
            const { Place::new(0, O::FORMAT.bits, Need::NONE) }.write(space, leaf.low());
        }
    }
}

/// [`Probe`] for a whole tree: `P` is `u8` if any sign or width in it is generic.
pub trait Probed<P> {}

impl<T: Operand, P> Probed<P> for T
where
    T::Stored: Probe<P>,
    T::Sign: Probe<P>,
{
}
impl<P> Probed<P> for () {}
impl<A: Probed<P>, B: Probed<P>, P> Probed<P> for (A, B) {}

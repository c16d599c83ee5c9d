//! The operands of an expression, as a balanced tree of pairs.

use super::step::Format;
use crate::limbs::copy;
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Probe, Width};

/// A tree whose leaves are integers, or [`Same`]. A `const fn` walks it by these items.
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
unsafe impl<S: Sign, W: Width> Operands for Integer<S, W> {
    const LIMBS: usize = Self::FORMAT.limbs();
    const FORMAT: Format = Format { signed: S::SIGNED, bits: W::BITS };
    type First = Self;
    type Second = Self;
    type Leaf = Self;
}

// SAFETY: `COUNT` is 1, and `LIMBS` is 0.
unsafe impl Operands for Same {
    type First = Self;
    type Second = Self;
    type Leaf = bool;
}

// SAFETY: each side counts at least 1, and `Self` is that pair.
unsafe impl<A: Operands, B: Operands> Operands for (A, B) {
    const COUNT: usize = A::COUNT + B::COUNT;
    const LIMBS: usize = A::LIMBS + B::LIMBS;
    type First = A;
    type Second = B;
    type Leaf = bool;
}

/// Writes each operand's format, from position `at` on.
pub(super) const fn describe<O: Operands>(formats: &mut [Format], at: usize) {
    if O::COUNT == 1 {
        formats[at] = O::FORMAT;
    } else {
        describe::<O::First>(formats, at);
        describe::<O::Second>(formats, at + O::First::COUNT);
    }
}

/// Writes each operand's limbs, end to end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn load<O: Operands>(operands: &O, space: &mut [u64]) {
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
        copy(space.split_at_mut(O::LIMBS).0, leaf.view().value());
    }
}

/// [`Probe`] for a whole tree: `P` is `u8` if any sign or width in it is generic.
pub trait Probed<P> {}

impl<S: Sign, W: Width + Probe<P>, P> Probed<P> for Integer<S, W> where
    S::EuclidOfSigned<crate::Bits<1>>: Probe<P>
{
}
impl<P> Probed<P> for Same {}
impl<A: Probed<P>, B: Probed<P>, P> Probed<P> for (A, B) {}

/// Two names that are spelled alike are one variable. It also stands in for an empty tree.
#[derive(Clone, Copy)]
pub struct Same;

/// Two names that are spelled alike come from different macros, so they may be two variables.
#[derive(Clone, Copy)]
pub struct Other;

impl Same {
    /// Drops the second reading, so that the proof holds even if it differed from the first.
    #[inline(always)]
    pub const fn or<T: Copy>(self, _again: T) -> Self {
        self
    }
}

impl Other {
    /// Keeps the second reading as an operand of its own.
    #[inline(always)]
    pub const fn or<T>(self, operand: T) -> T {
        operand
    }
}

/// An operand in a branch that was not taken.
#[inline(always)]
pub const fn absent<S: Sign, W: Width>() -> Integer<S, W> {
    Integer::ZERO
}

#[diagnostic::on_unimplemented(
    message = "in `fit!`, `!` is only for a `bool`, and this is `{Self}`",
    label = "write `~` to flip an integer's bits",
    note = "`!` would flip only the bits that the type has, so `x & !mask` could clear the high bits of `x`"
)]
pub trait Truth: Operand {}

#[diagnostic::do_not_recommend]
impl Truth for bool {}
#[diagnostic::do_not_recommend]
impl<T: Truth> Truth for &T {}

/// `!x`.
#[inline]
pub const fn not<T: Truth>(x: T) -> bool {
    lift(x).is_zero()
}

/// A condition that was read as an operand, or worked out as a number.
#[inline]
pub const fn holds(condition: UInt<1>) -> bool {
    !condition.is_zero()
}

//! The operands of an expression, as a balanced tree of pairs.

use core::marker::PhantomData;

use crate::fit::bounds::need::Need;
use crate::fit::plan::place::Place;
use crate::fit::steps::format::{Format, Range, Role};
use crate::limbs::{copy, part_mut};
use crate::scaled::term::{Point, Term};
use crate::storage::integer::Integer;
use crate::storage::operand::{Ends, Memory, Operand, lift};
use crate::typelevel::logic::{And, Bool, False, True};
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Probe, Width};

/// A tree whose leaves are operands, or `()` for a repeat. A `const fn` walks it by these items.
///
/// # Safety
///
/// If `COUNT` is above 1, `Self` is `(First, Second)`. Otherwise it has the layout of `Leaf` and is a
/// valid one, unless `LIMBS` is 0.
pub unsafe trait Operands: Copy {
    const COUNT: usize = 1;
    const LIMBS: usize = Self::FORMAT.limbs();
    const FORMAT: Format = Format::REPEAT;
    type First: Operands;
    type Second: Operands;
    type Leaf: Operand;
    /// Whether all are integers, so that lowering adds no step for their sake.
    type AreIntegers: Bool;
}

/// The format of a raw integer with a point and, perhaps, the ends of a `Ranged`.
pub(super) const fn format_of<S: Sign, W: Width, P: Point>(ends: Option<(i128, i128)>) -> Format {
    Format {
        radix: if P::IsWhole::VALUE { 0 } else { P::Radix::RADIX as u8 },
        places: P::Scale::PLACES,
        range: if let Some((lo, hi)) = ends { Range::Between(lo, hi) } else { Range::Full },
        ..Format::integer(S::SIGNED, W::BITS)
    }
}

/// Implements `Operands` for a leaf that has the layout of `$Leaf`.
macro_rules! leaf {
    ([$($generics:tt)*] $Type:ty, $Leaf:ty, $AreIntegers:ty, $format:expr) => {
        // SAFETY: `COUNT` is 1, and the caller has seen to the layout.
        unsafe impl<$($generics)*> Operands for $Type {
            const FORMAT: Format = $format;
            type First = Self;
            type Second = Self;
            type Leaf = $Leaf;
            type AreIntegers = $AreIntegers;
        }
    };
}

// `Parts` promises the layout.
leaf!(
    [T: Term] T,
    T::Raw,
    <T::Point as Point>::IsWhole,
    format_of::<<T::Raw as Operand>::Sign, <T::Raw as Operand>::Width, T::Point>(T::__RANGE)
);

// It has no limbs.
leaf!([](), bool, True, Format::REPEAT);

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
    type AreIntegers = And<A::AreIntegers, B::AreIntegers>;
}

/// A copy of an operand that borrows nothing: its raw integer, its point, and the `Ranged` that it was.
#[repr(transparent)]
pub struct Kept<S: Sign, W: Width, P, E>(pub(super) Integer<S, W>, pub(super) PhantomData<(P, E)>);

impl<S: Sign, W: Width, P, E> Clone for Kept<S, W, P, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Sign, W: Width, P, E> Copy for Kept<S, W, P, E> {}

leaf!(
    [S: Sign, W: Width, P: Point, E: Ends] Kept<S, W, P, E>,
    Integer<S, W>,
    P::IsWhole,
    format_of::<S, W, P>(E::RANGE)
);

/// A repeat that keeps its own value too: because it is `DOUBTFUL`, or because the first reading may
/// have become an [`Outcome`].
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Again<T, const DOUBTFUL: bool>(pub(super) T);

leaf!([T: Operands, const DOUBTFUL: bool] Again<T, DOUBTFUL>, T::Leaf, T::AreIntegers, {
    assert!(T::COUNT == 1);
    match T::FORMAT.role {
        Role::Own => Format { role: if DOUBTFUL { Role::Doubtful } else { Role::Repeat }, ..T::FORMAT },
        _ => T::FORMAT,
    }
});

/// A constant whose raw integer is `RAW`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Known<T, const RAW: i128>(pub(super) T);

leaf!([T: Operands, const RAW: i128] Known<T, RAW>, T::Leaf, T::AreIntegers, {
    assert!(T::COUNT == 1);
    Format { range: Range::Only(RAW), ..T::FORMAT }
});

/// A side of a comparison of types that are not numbers. It holds the result.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Outcome(pub(super) bool);

leaf!([] Outcome, bool, False, Format { role: Role::Outcome, ..Format::integer(false, 1) });

/// Writes each operand's format, from position `at` on.
pub(super) const fn describe<O: Operands>(formats: &mut [Format], at: usize) {
    if O::COUNT == 1 {
        formats[at] = O::FORMAT;
    } else {
        describe::<O::First>(formats, at);
        describe::<O::Second>(formats, at + O::First::COUNT);
    }
}

/// Stores the operands end to end.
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
        // SAFETY: by `Operands`, the value is a valid `Leaf`.
        let leaf = lift(unsafe { &*operands.cast::<O::Leaf>() });
        if const { O::LIMBS > 2 } {
            copy(part_mut(space, 0, O::LIMBS), leaf.view().value());
        } else {
            const { Place::new(0, O::FORMAT.bits, Need::NONE) }.write(space, leaf.low());
        }
    }
}

/// [`Probe`] for a whole tree: `P` is `u8` if any sign, width, point or end in it is generic.
pub trait Probed<P> {}

impl<T: Term, P> Probed<P> for T
where
    <T::Raw as Memory>::Stored: Probe<P>,
    <T::Raw as Operand>::Sign: Probe<P>,
    <T::Point as Point>::Radix: Probe<P>,
    <T::Point as Point>::Scale: Probe<P>,
    <<T::Point as Point>::Scale as Scale>::Count: Probe<P>,
    T::__Ends: Probe<P>,
{
}
impl<S: Sign + Probe<P>, W: Width + Probe<P>, Pt: Point, E: Probe<P>, P> Probed<P>
    for Kept<S, W, Pt, E>
where
    Pt::Radix: Probe<P>,
    Pt::Scale: Probe<P>,
    <Pt::Scale as Scale>::Count: Probe<P>,
{
}
impl<T: Probed<P>, const DOUBTFUL: bool, P> Probed<P> for Again<T, DOUBTFUL> {}
impl<T: Probed<P>, const RAW: i128, P> Probed<P> for Known<T, RAW> {}
impl<P> Probed<P> for Outcome {}
impl<P> Probed<P> for () {}
impl<A: Probed<P>, B: Probed<P>, P> Probed<P> for (A, B) {}

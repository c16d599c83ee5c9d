//! A value at which the rounded result changes, to reason about exactly.

use core::cmp::Ordering;
use core::marker::PhantomData;

use crate::scaled::rescale::raise_by;
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::lift;
use crate::typelevel::scale::{Gain, Radix, Scale};
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

/// A multiple of half the last place of a result with `G` places.
#[derive(Clone, Copy)]
pub(crate) struct Boundary<X: Width, R: Radix, G: Scale> {
    halves: Integer<Signed, Plus<X, Bits<2>>>,
    format: PhantomData<(R, G)>,
}

impl<X: Width, R: Radix, G: Scale> Boundary<X, R, G> {
    /// `count` last places from zero, or half a place less.
    #[inline]
    pub(super) const fn new(negative: bool, count: Integer<Unsigned, X>, less_half: bool) -> Self {
        let twice: Integer<Signed, Plus<X, Bits<2>>> = count.raw_shl(1);
        let halves: Integer<Signed, Plus<X, Bits<2>>> = twice.raw_sub(&lift(less_half));
        Self { halves: halves.raw_neg_if(negative), format: PhantomData }
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.halves.is_zero()
    }

    #[inline]
    pub(crate) const fn is_negative(&self) -> bool {
        self.halves.is_negative()
    }

    /// Whether it is 1 or -1.
    #[inline]
    pub(crate) const fn is_unit(&self) -> bool {
        self.halves.abs().equals(&raise_by::<R, G::Count, _, _>(UInt::<2>::from_low(2)))
    }

    /// Its order against `above / below`.
    #[inline]
    pub(crate) const fn against<S: Sign, W: Width, V: Width>(
        &self,
        above: Integer<S, W>,
        below: Integer<Unsigned, V>,
    ) -> Ordering {
        let left: Integer<Signed, Plus<Plus<X, Bits<2>>, V>> = self.halves.raw_mul(&below);
        let right: Integer<S, Plus<Plus<W, Gain<R, G::Count>>, Bits<1>>> =
            raise_by::<R, G::Count, S, W>(above).raw_shl(1);
        order(&left, &right)
    }
}

#[inline]
pub(crate) const fn order<S: Sign, W: Width, T: Sign, V: Width>(
    a: &Integer<S, W>,
    b: &Integer<T, V>,
) -> Ordering {
    if a.is_below(b) {
        Ordering::Less
    } else if b.is_below(a) {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

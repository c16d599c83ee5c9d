//! Ways to learn that a result left its type, without working it out exactly.

use core::hint::cold_path;

use super::raw::tiny_product;
use crate::limbs::word::{join, product, split};
use crate::limbs::{less, mul, part, significant, unsigned};
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

impl<S: Sign, W: Width> Integer<S, W> {
    /// Whether the storage holds any `R`, and its flags beat an exact result of `exact` bits.
    pub(super) const fn prefers_flags<R: Operand>(exact: u32) -> bool {
        let (storage, signed) = (W::BITS + Self::SPARE, R::Sign::SIGNED);
        let holds =
            (S::SIGNED || !signed) && R::Width::BITS + (S::SIGNED && !signed) as u32 <= storage;
        !Self::WIDE && holds && exact > storage && (Self::SPARE == 0 || exact > 64)
    }

    /// For narrow storage whose spare bits may be in use: the value, if they are not.
    #[inline]
    pub(super) const fn checked_storage(self) -> Option<Self> {
        if self.normalize().low() == self.low() { Some(self) } else { None }
    }

    #[inline]
    pub(super) const fn clamped_storage(self) -> Self {
        match self.checked_storage() {
            Some(value) => value,
            None => Self::limit(self.is_negative()),
        }
    }

    /// Whether `self - rhs` is out of range, for an `rhs` that this type holds.
    ///
    /// It is decided before the difference is taken. A branch after a chain of borrows makes the
    /// compiler take each borrow out of the flags.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn difference_overflows<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> bool {
        if !S::SIGNED {
            return self.is_below(rhs);
        }
        // The top limbs decide, unless a borrow into them would.
        let (x, y, last) = (self.view(), rhs.buffered::<W>(), Self::LIMBS - 1);
        let (x, y) = (x.limbs(), y.get());
        let (top, overflows) = ((x[last] << (Self::SPARE % 64)) as i64)
            .overflowing_sub((y[last] << (Self::SPARE % 64)) as i64);
        if top == i64::MIN {
            cold_path();
            return overflows != less(unsigned(part(x, 0, last)), unsigned(part(y, 0, last)));
        }
        overflows
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn overflowed_difference<T: Sign, V: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> (Self, bool) {
        let (x, y) =
            (self.view().value().at(Self::LIMBS - 1), rhs.view().value().at(Self::LIMBS - 1));
        let difference = self.raw_sub::<T, V, S, W>(rhs).normalize();
        let top = difference.view().limbs()[Self::LIMBS - 1];
        let wrapped = if S::SIGNED {
            ((x ^ y) & (x ^ top)) >> 63 != 0
        } else {
            (x < y) | (x == y) & (top != 0)
        };
        (difference, wrapped)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn checked_difference<T: Sign, V: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Option<Self> {
        if self.difference_overflows(rhs) { None } else { Some(self.raw_sub(rhs)) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn clamped_difference<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Self {
        if self.difference_overflows(rhs) {
            Self::limit(!rhs.is_negative())
        } else {
            self.raw_sub(rhs)
        }
    }

    /// Whether this is a signed type's `MIN`, the one value whose negation the type lacks.
    #[inline]
    pub(super) const fn is_most_negative(&self) -> bool {
        S::SIGNED && (W::BITS <= 64 || self.low() as u64 == 0) && self.equals(&Self::MIN)
    }

    /// For a signed type. `-x` is `!x + 1`, and for `MIN` the one is left out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn clamped_neg_if(&self, negate: bool) -> Self {
        let flipped: Self = self.raw_xor(&lift(-(negate as i8)));
        flipped.raw_add(&lift(negate & !self.is_most_negative()))
    }

    /// For a signed type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn overflowed_neg_if(&self, negate: bool) -> (Self, bool) {
        let value = self.raw_neg_if::<S, W>(negate).normalize();
        (value, negate & self.is_negative() & value.is_negative())
    }

    /// Whether this is an unsigned type of two limbs, and the other factor is no more.
    pub(super) const fn has_two_limb_product<T: Sign, V: Width>() -> bool {
        !S::SIGNED && !T::SIGNED && Self::LIMBS == 2 && matches!(V::BITS, 65..=128)
    }

    /// Whether the factors' lengths alone put their product more than a limb past this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_far_past<V: Width>(a: &Integer<Unsigned, W>, b: &Integer<Unsigned, V>) -> bool {
        let (m, n) = (significant(a.view().limbs()), significant(b.view().limbs()));
        m + n > Self::LIMBS + 1 && m > 0
    }

    /// The wrapped product of two magnitudes under a sign, and whether it wrapped, if it is not far
    /// past the type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn near_product<V: Width>(
        a: &Integer<Unsigned, W>,
        b: &Integer<Unsigned, V>,
        negative: bool,
    ) -> (Self, bool) {
        let size: Integer<Unsigned, Plus<W, Bits<64>>> = a.raw_mul(b);
        let value = size.raw_neg_if::<S, W>(negative).normalize();
        let has_sign = value.is_negative() == negative || size.is_zero();
        (value, !(size.is_within::<Unsigned, W>() && has_sign))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn checked_product<T: Sign, V: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Option<Self> {
        if const { Self::has_two_limb_product::<T, V>() } {
            return Self::from_low(some!(checked_two_limbs(self.low(), rhs.low())))
                .checked_storage();
        }
        let (x, y) = (self.view(), rhs.view());
        if mul::is_tiny(x.value()) && mul::is_tiny(y.value()) {
            return tiny_product(x.value(), y.value()).checked();
        }
        let (a, b) = (self.abs(), rhs.abs());
        if Self::is_far_past(&a, &b) {
            return None;
        }
        match Self::near_product(&a, &b, self.is_negative() != rhs.is_negative()) {
            (value, false) => Some(value),
            (_, true) => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn clamped_product<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Self {
        match self.checked_product(rhs) {
            Some(value) => value,
            None => Self::limit(self.is_negative() != rhs.is_negative()),
        }
    }

    #[inline]
    pub(super) const fn overflowed_product<T: Sign, V: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> (Self, bool) {
        let (x, y) = (self.view(), rhs.view());
        if mul::is_tiny(x.value()) && mul::is_tiny(y.value()) {
            return tiny_product(x.value(), y.value()).overflowed();
        }
        let (a, b) = (self.abs(), rhs.abs());
        let (value, wrapped) = Self::near_product(&a, &b, self.is_negative() != rhs.is_negative());
        (value, wrapped || Self::is_far_past(&a, &b))
    }
}

/// `u128::checked_mul`, with two multiplications for its three: one of the high limbs must be zero.
#[inline]
const fn checked_two_limbs(x: u128, y: u128) -> Option<u128> {
    let ((x0, x1), (y0, y1)) = (split(x), split(y));
    if x1 != 0 && y1 != 0 {
        return None;
    }
    let cross = some!((x1 | y1).checked_mul(if x1 == 0 { x0 } else { y0 }));
    product(x0, y0).checked_add(join(cross, 0))
}

//! Ways to learn that a result left its type, faster than converting the exact one.

use core::hint::cold_path;

use crate::integer::raw::tiny_product;
use crate::limbs::word::{join, mul_add, product, split};
use crate::limbs::{mul, significant};
use crate::storage::integer::Integer;
use crate::storage::operand::Operand;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

impl<S: Sign, W: Width> Integer<S, W> {
    /// Whether the storage holds any `R`, and its flags beat an exact result of `exact` bits.
    pub(super) const fn prefers_flags<R: Operand>(exact: u32) -> bool {
        let (storage, signed) = (W::BITS + Self::SPARE, R::Sign::SIGNED);
        let holds =
            (S::SIGNED || !signed) && R::Width::BITS + (S::SIGNED && !signed) as u32 <= storage;
        !Self::WIDE && holds && exact > storage && (Self::SPARE == 0 || exact > 64)
    }

    /// The checked form of an overflowing result. The value is written in either case: a branch
    /// after a chain of carries makes the compiler take each carry out of the flags.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::integer) const fn unless_wrapped((value, wrapped): (Self, bool)) -> Option<Self> {
        let mut result = Some(value);
        if wrapped {
            result = None;
        }
        result
    }

    /// The saturating form of an overflowing result, likewise.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn or_limit((value, wrapped): (Self, bool), negative: bool) -> Self {
        let (mut out, limit) = (value.buffered::<W>(), Self::limit(negative).buffered::<W>());
        let (limbs, limit) = (out.get_mut(), limit.get());
        each!(for i in 0..limbs.len() {
            limbs[i] = if wrapped { limit[i] } else { limbs[i] };
        });
        Self::from_buffer(&out)
    }

    /// For narrow storage whose spare bits may be in use: the value, if they are not.
    #[inline]
    pub(in crate::integer) const fn checked_storage(self) -> Option<Self> {
        if self.normalize().low() == self.low() { Some(self) } else { None }
    }

    /// The overflowing form of such storage, which may itself have `wrapped`.
    #[inline]
    pub(super) const fn overflowed_storage(self, wrapped: bool) -> (Self, bool) {
        (self.normalize(), wrapped | self.checked_storage().is_none())
    }

    #[inline]
    pub(super) const fn clamped_storage(self) -> Self {
        match self.checked_storage() {
            Some(value) => value,
            None => Self::limit(self.is_negative()),
        }
    }

    /// For an `rhs` that this type holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn overflowed_difference<T: Sign, V: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> (Self, bool) {
        if !S::SIGNED {
            let exact: Integer<Signed, Plus<W, Bits<1>>> = self.raw_sub(rhs);
            return (exact.wrapped(), exact.is_negative());
        }
        let difference = self.raw_sub::<T, V, S, W>(rhs).normalize();
        let sign = self.is_negative();
        (difference, (sign != rhs.is_negative()) & (sign != difference.is_negative()))
    }

    /// For a signed type. Only `MIN` wraps, so a branch is faster than `or_limit`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn clamped_neg_if(&self, negate: bool) -> Self {
        let (value, wrapped) = self.overflowed_neg_if(negate);
        if wrapped {
            cold_path();
            return Self::MAX;
        }
        value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn overflowed_neg_if(&self, negate: bool) -> (Self, bool) {
        let value = self.raw_neg_if::<S, W>(negate).normalize();
        let wrapped =
            if S::SIGNED { self.is_negative() & value.is_negative() } else { !value.is_zero() };
        (value, negate & wrapped)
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
        Self::unless_wrapped(Self::near_product(&a, &b, self.is_negative() != rhs.is_negative()))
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
        if const { Self::has_two_limb_product::<T, V>() } {
            let (low, wrapped) = overflowing_two_limbs(self.low(), rhs.low());
            return Self::from_low(low).overflowed_storage(wrapped);
        }
        let (x, y) = (self.view(), rhs.view());
        if mul::is_tiny(x.value()) && mul::is_tiny(y.value()) {
            return tiny_product(x.value(), y.value()).overflowed();
        }
        let (a, b) = (self.abs(), rhs.abs());
        if Self::is_far_past(&a, &b) {
            return (self.raw_mul::<T, V, S, W>(rhs).normalize(), true);
        }
        Self::near_product(&a, &b, self.is_negative() != rhs.is_negative())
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

/// `u128::overflowing_mul`, with one test of the cross products' high limbs for its three flags.
#[inline]
const fn overflowing_two_limbs(x: u128, y: u128) -> (u128, bool) {
    let ((x0, x1), (y0, y1)) = (split(x), split(y));
    let (low, middle) = split(product(x0, y0));
    let (middle, first) = mul_add(x1, y0, middle, 0);
    let (middle, second) = mul_add(x0, y1, middle, 0);
    (join(middle, low), first | second | if x1 == 0 { 0 } else { y1 } != 0)
}

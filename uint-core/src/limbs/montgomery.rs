//! Products modulo an odd `m` without division: Montgomery, "Modular multiplication without trial
//! division" (1985).
//!
//! With `R` the size of the limbs, `x` is held as `x R`. Adding a multiple of `m` clears the low
//! half of a product, which divides it by `R`. Values are kept below `R`, and not below `m`, so a
//! carry alone decides the subtraction.

use super::add::sub_assign;
use super::engine::Portable;
use super::mul;
use super::pow_mod::Ring;

/// What an engine supplies. The `short_` forms are inlined where the length is a constant.
pub(crate) trait Kernels: Copy {
    /// `out = a * b`. `out` starts as zero.
    fn short_product(self, out: &mut [u64], a: &[u64], b: &[u64]);
    /// `out = a * a`. `out` starts as zero.
    fn short_square(self, out: &mut [u64], a: &[u64]);
    /// [`reduce`](Self::reduce), for up to 8 limbs.
    fn short_reduce<const K: usize>(self, t: &mut [[u64; K]; 2], m: &[u64; K], inv: u64) -> bool;
    /// Leaves `t / R` in the high half of `t`, and returns its carry. `inverse` is `-1 / m[0]`.
    fn reduce(self, t: &mut [u64], m: &[u64], inverse: u64) -> bool;
}

impl Kernels for Portable {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        mul::schoolbook(out, a, b);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_square(self, out: &mut [u64], a: &[u64]) {
        mul::schoolbook_square(out, a);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_reduce<const K: usize>(self, t: &mut [[u64; K]; 2], m: &[u64; K], inv: u64) -> bool {
        mul::clear_rows(t.as_flattened_mut(), m, inv, 0, false)
    }

    fn reduce(self, t: &mut [u64], m: &[u64], inverse: u64) -> bool {
        mul::clear_rows(t, m, inverse, 0, false)
    }
}

/// `1 / m` modulo 2^64, for an odd `m`. The start has 5 right bits, and each step doubles them.
#[inline]
pub(super) const fn word_inverse(m: u64) -> u64 {
    let mut inverse = m.wrapping_mul(3) ^ 2;
    each!(_step in 0..4 => inverse = inverse.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(inverse))));
    inverse
}

/// A modulus of `K` limbs, up to 8, whose products stay in registers.
pub(super) struct Short<E, const K: usize> {
    engine: E,
    m: [u64; K],
    inverse: u64,
}

impl<E: Kernels, const K: usize> Short<E, K> {
    pub(super) fn new(engine: E, m: [u64; K]) -> Self {
        Self { engine, m, inverse: word_inverse(m[0]).wrapping_neg() }
    }

    /// The carry is as good as random, so it picks a mask and not a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&self, acc: &mut [u64], mut t: [[u64; K]; 2]) {
        let carry = self.engine.short_reduce(&mut t, &self.m, self.inverse);
        let excess = self.m.map(|limb| core::hint::select_unpredictable(carry, limb, 0));
        sub_assign(&mut t[1], &excess);
        acc.copy_from_slice(&t[1]);
    }
}

impl<E: Kernels, const K: usize> Ring for Short<E, K> {
    fn multiply(&mut self, acc: &mut [u64], factor: &[u64]) {
        let mut t = [[0; K]; 2];
        self.engine.short_product(t.as_flattened_mut(), &acc[..K], &factor[..K]);
        self.finish(acc, t);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn square(&mut self, acc: &mut [u64]) {
        let mut t = [[0; K]; 2];
        self.engine.short_square(t.as_flattened_mut(), &acc[..K]);
        self.finish(acc, t);
    }
}

/// A modulus of any length.
pub(super) struct Long<'a> {
    m: &'a [u64],
    inverse: u64,
    product: &'a mut [u64],
    scratch: &'a mut [u64],
}

impl<'a> Long<'a> {
    /// `scratch` needs five times the length of `m`.
    pub(super) fn new(m: &'a [u64], scratch: &'a mut [u64]) -> Self {
        let (product, scratch) = scratch.split_at_mut(2 * m.len());
        Self { m, inverse: word_inverse(m[0]).wrapping_neg(), product, scratch }
    }

    fn finish(&mut self, acc: &mut [u64]) {
        let carry = on_fastest!(engine => engine.reduce(self.product, self.m, self.inverse));
        acc.copy_from_slice(&self.product[self.m.len()..]);
        if carry {
            sub_assign(acc, self.m);
        }
    }
}

impl Ring for Long<'_> {
    fn multiply(&mut self, acc: &mut [u64], factor: &[u64]) {
        on_fastest!(engine => engine.multiply(self.product, acc, factor, self.scratch));
        self.finish(acc);
    }

    fn square(&mut self, acc: &mut [u64]) {
        on_fastest!(engine => engine.square(self.product, acc, self.scratch));
        self.finish(acc);
    }
}

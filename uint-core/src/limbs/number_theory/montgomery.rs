//! Products modulo an odd `m` without division: Montgomery, "Modular multiplication without trial
//! division" (1985).
//!
//! With `R` the size of the limbs, `x` is held as `x R`. Adding a multiple of `m` clears the low
//! half of a product, which divides it by `R`. Values are kept below `R`, and not below `m`, so a
//! carry alone decides the subtraction.

use crate::limbs::add::sub_assign;
use crate::limbs::engine::Portable;

/// Products of values as long as the modulus.
pub(super) trait Ring {
    fn multiply(&mut self, acc: &mut [u64], factor: &[u64]);
    fn square(&mut self, acc: &mut [u64]);
}

/// An engine, for code that is generic over both. Each method is inlined where the length is known.
pub(super) trait Engine: Copy {
    fn product<const K: usize>(self, a: &[u64], b: &[u64]) -> [[u64; K]; 2];
    fn square_of<const K: usize>(self, a: &[u64]) -> [[u64; K]; 2];
    fn reduced<const K: usize>(
        self,
        t: [[u64; K]; 2],
        m: &[u64; K],
        inverse: u64,
    ) -> ([u64; K], bool);
}

macro_rules! engine {
    ($Engine:ty) => {
        impl Engine for $Engine {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn product<const K: usize>(self, a: &[u64], b: &[u64]) -> [[u64; K]; 2] {
                let mut t = [[0; K]; 2];
                self.inlined_schoolbook(t.as_flattened_mut(), &a[..K], &b[..K]);
                t
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn square_of<const K: usize>(self, a: &[u64]) -> [[u64; K]; 2] {
                let mut t = [[0; K]; 2];
                self.schoolbook_square(t.as_flattened_mut(), &a[..K]);
                t
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn reduced<const K: usize>(
                self,
                mut t: [[u64; K]; 2],
                m: &[u64; K],
                inverse: u64,
            ) -> ([u64; K], bool) {
                let carry = self.short_reduce(&mut t, m, inverse);
                (t[1], carry)
            }
        }
    };
}

engine!(Portable);
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
engine!(crate::limbs::engine::adx::Adx);

/// `1 / m` modulo 2^64, for an odd `m`. The start has 5 right bits, and each step doubles them.
#[inline]
pub(super) const fn word_inverse(m: u64) -> u64 {
    let mut inverse = m.wrapping_mul(3) ^ 2;
    each!(for _step in 0..4 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(inverse)));
    });
    inverse
}

/// A modulus of `K` limbs, up to 8, whose products stay in registers.
pub(super) struct Short<E, const K: usize> {
    engine: E,
    m: [u64; K],
    inverse: u64,
}

impl<E: Engine, const K: usize> Short<E, K> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn new(engine: E, m: [u64; K]) -> Self {
        Self { engine, m, inverse: word_inverse(m[0]).wrapping_neg() }
    }

    /// The carry is as good as random, so it picks a mask and not a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&self, acc: &mut [u64], t: [[u64; K]; 2]) {
        let (mut rest, carry) = self.engine.reduced(t, &self.m, self.inverse);
        let excess = self.m.map(|limb| core::hint::select_unpredictable(carry, limb, 0));
        sub_assign(&mut rest, &excess);
        acc.copy_from_slice(&rest);
    }
}

impl<E: Engine, const K: usize> Ring for Short<E, K> {
    #[cfg_attr(debug_assertions, inline)]
    fn multiply(&mut self, acc: &mut [u64], factor: &[u64]) {
        self.finish(acc, self.engine.product(acc, factor));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn square(&mut self, acc: &mut [u64]) {
        self.finish(acc, self.engine.square_of(acc));
    }
}

//! Schoolbook products, squares and Montgomery's reduction, in strips.
//!
//! One operand goes in strips of up to eight limbs. Each limb of the other makes a row with the
//! strip, so that the running sum stays in registers, and memory is touched once for each row.

use super::{clear_rows, double_and_add_squares};
use crate::limbs::add::add_assign;
use crate::limbs::word::add_carry;
use crate::limbs::{min, part, part_mut, tail, tail_mut};

/// Runs `$body` with each of the numbers as the constant `$K`.
macro_rules! with_each {
    ([$($k:literal),*], |$K:ident| $body:expr) => {$({
        const $K: usize = $k;
        $body
    })*};
}

on_each_engine!(
    /// `out = a * b`, computing only the limbs that `out` has. `out` must start as zero.
    pub(crate) fn schoolbook(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.inlined_schoolbook(out, a, b);
    }

    /// The same, for where the lengths are constants.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn inlined_schoolbook(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let (strips, rest) = part(a, 0, min(a.len(), out.len())).as_chunks::<8>();
        each!(for i in 0..strips.len() {
            self.full_strip(tail_mut(out, 8 * i), &strips[i], b);
        });
        let out = tail_mut(out, 8 * strips.len());
        with_each!([1, 2, 3, 4, 5, 6, 7], |K| if let ([a], []) = rest.as_chunks::<K>() {
            let (mut sum, b) = ([0; K], part(b, 0, min(b.len(), out.len())));
            self.rows(&mut sum, out, a, b);
            put(tail_mut(out, b.len()), &sum);
        });
    }

    /// `out += a * b`, where only the first `b.len()` limbs of `out` can be other than zero. Rows
    /// that would pass the end of `out` are cut short.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn full_strip(self, out: &mut [u64], a: &[u64; 8], b: &[u64]) {
        let (mut sum, whole) = ([0; 8], min(b.len(), out.len() - 7));
        self.rows(&mut sum, out, a, part(b, 0, whole));
        if whole < b.len() {
            with_each!([7, 6, 5, 4, 3, 2, 1], |K| if let (j, Some(sum), Some(a)) =
                (out.len() - K, sum.first_chunk_mut::<K>(), a.first_chunk())
                && j < b.len()
            {
                out[j] = self.row(sum, a, b[j], out[j]);
            });
        }
        put(tail_mut(out, min(b.len(), out.len())), &sum);
    }

    /// Adds `a * b` and `sum` to the first `b.len()` limbs of `out`, and leaves the rest in `sum`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rows<const K: usize>(self, sum: &mut [u64; K], out: &mut [u64], a: &[u64; K], b: &[u64]) {
        let out = part_mut(out, 0, b.len());
        each!(for j in 0..b.len() {
            out[j] = self.row(sum, a, b[j], out[j]);
        });
    }

    /// `out = a * a`, where `out` is twice as long and starts as zero. Each product of two different
    /// limbs is taken once, and doubled.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) fn schoolbook_square(self, out: &mut [u64], a: &[u64]) {
        let (mut rest, mut place) = (a, &mut *out);
        while let Some((strip, above)) = rest.split_first_chunk::<8>() {
            let mut sum = self.triangle(place, strip);
            self.rows(&mut sum, tail_mut(place, 8), strip, above);
            put(tail_mut(place, rest.len()), &sum);
            (rest, place) = (above, tail_mut(place, 16));
        }
        let sum = self.triangle(place, rest);
        put(tail_mut(place, rest.len()), &sum);
        double_and_add_squares(out, a);
    }

    /// Adds `a[i] * a[j]` at limb `i + j` for each `i < j`, where `a` has at most 8 limbs. The first
    /// `a.len()` limbs of the total go to `out`, and the rest are returned.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn triangle(self, out: &mut [u64], a: &[u64]) -> [u64; 8] {
        let mut sum = [0; 8];
        with_each!([1, 2, 3, 4, 5, 6, 7], |J| if let Some((lower, [x, ..])) =
            a.split_first_chunk::<J>()
            && let Some(sum) = sum.first_chunk_mut()
        {
            out[J] = self.row(sum, lower, *x, out[J]);
        });
        sum
    }

    /// Adds the multiple of `m` that clears `K` limbs. Returns its factor, and leaves the limbs above
    /// those in `sum`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clear<const K: usize>(self, sum: &mut [u64; K], m: &[u64; K], inverse: u64) -> [u64; K] {
        let mut factor = [0; K];
        each!(for i in 0..K {
            factor[i] = sum[0].wrapping_mul(inverse);
            self.row(sum, m, factor[i], 0);
        });
        factor
    }

    /// Divides `t` by the size of the limbs of `m`, modulo `m`. The result is left in its high half,
    /// and its carry is returned. `inverse` is `-1 / m[0]`.
    ///
    /// The rows that find eight limbs of the factor go on as a strip over the rest of `m`.
    pub(in crate::limbs) fn reduce(self, t: &mut [u64], m: &[u64], inverse: u64) -> bool {
        let (mut first, mut carry) = (0, false);
        while first + 8 <= m.len()
            && let Some(m_low) = m.first_chunk::<8>()
            && let Some((&mut mut sum, rest)) = tail_mut(t, first).split_first_chunk_mut::<8>()
        {
            let factor = self.clear(&mut sum, m_low, inverse);
            self.rows(&mut sum, rest, &factor, tail(m, 8));
            let high = part_mut(rest, m.len() - 8, 8);
            each!(for i in 0..8 {
                (high[i], carry) = add_carry(high[i], sum[i], carry);
            });
            first += 8;
        }
        clear_rows(t, m, inverse, first, carry)
    }

    /// The same for up to 8 limbs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) fn short_reduce<const K: usize>(
        self,
        t: &mut [[u64; K]; 2],
        m: &[u64; K],
        inverse: u64,
    ) -> bool {
        let [low, high] = t;
        self.clear(low, m, inverse);
        add_assign(high, low)
    }
);

/// Writes as much of `sum` as `out` has room for.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn put<const K: usize>(out: &mut [u64], sum: &[u64; K]) {
    each!(for i in 0..K {
        if i < out.len() {
            out[i] = sum[i];
        }
    });
}

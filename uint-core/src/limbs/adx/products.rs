//! Products, squares and Montgomery's reduction, built from rows.

use super::Adx;
use super::rows::{row, sub_block};
use crate::limbs::add::add_assign;
use crate::limbs::montgomery::Kernels;
use crate::limbs::mul::{clear_rows, double_and_add_squares};
use crate::limbs::word::add_carry;
use crate::limbs::{copy, min, part, unsigned};

/// Adds `a * b` and `sum` to the first `b.len()` limbs of `out`, and leaves the rest in `sum`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn rows<const K: usize>(cpu: Adx, sum: &mut [u64; K], out: &mut [u64], a: &[u64; K], b: &[u64]) {
    for (limb, &x) in out[..b.len()].iter_mut().zip(b) {
        *limb = row(cpu, sum, a, x, *limb);
    }
}

/// `out += a * b`, where only the first `b.len()` limbs of `out` can be other than zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn strip<const K: usize>(cpu: Adx, out: &mut [u64], a: &[u64; K], b: &[u64]) {
    let (low, high) = out.split_at_mut(b.len());
    let mut sum = [0; K];
    rows(cpu, &mut sum, low, a, b);
    let kept = min(K, high.len());
    copy(&mut high[..kept], unsigned(&sum));
}

/// Adds `a[i] * a[j]` at limb `i + j` for each `i < j`, where `a` has at most 8 limbs. The first
/// `a.len()` limbs of the total go to `out`, and the rest are returned.
#[cfg_attr(not(debug_assertions), inline(always))]
fn triangle(cpu: Adx, out: &mut [u64], a: &[u64]) -> [u64; 8] {
    let mut sum = [0; 8];
    macro_rules! growing_rows {
        ($($j:literal)*) => {$(
            if let Some((lower, [x, ..])) = a.split_first_chunk::<$j>()
                && let Some(sum) = sum.first_chunk_mut()
            {
                out[$j] = row(cpu, sum, lower, *x, out[$j]);
            }
        )*};
    }
    growing_rows!(1 2 3 4 5 6 7);
    sum
}

/// Adds the multiple of `m` that clears `K` limbs. Returns its factor, and leaves the limbs above
/// those in `sum`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn clear<const K: usize>(cpu: Adx, sum: &mut [u64; K], m: &[u64; K], inverse: u64) -> [u64; K] {
    let mut factor = [0; K];
    for x in &mut factor {
        *x = sum[0].wrapping_mul(inverse);
        row(cpu, sum, m, *x, 0);
    }
    factor
}

impl Adx {
    /// `out = a * b`. `out` must start as zero, and may lack only the top limb of the product.
    pub(crate) fn schoolbook(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.inlined_schoolbook(out, a, b);
    }

    /// The same, for where the lengths are constants.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn inlined_schoolbook(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let (strips, rest) = a.as_chunks::<8>();
        for (index, a) in strips.iter().enumerate() {
            strip(self, &mut out[8 * index..], a, b);
        }
        let out = &mut out[a.len() - rest.len()..];
        macro_rules! last_strip {
            ($($k:literal)*) => {$(
                if let Ok(a) = <&[u64; $k]>::try_from(rest) {
                    strip(self, out, a, b);
                }
            )*};
        }
        last_strip!(1 2 3 4 5 6 7);
    }

    /// `out = a * a`. `out` must start as zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) fn schoolbook_square(self, out: &mut [u64], a: &[u64]) {
        let (mut rest, mut place) = (a, &mut *out);
        while let Some((strip, above)) = rest.split_first_chunk::<8>() {
            let mut sum = triangle(self, place, strip);
            rows(self, &mut sum, &mut place[8..], strip, above);
            place[rest.len()..][..8].copy_from_slice(&sum);
            (rest, place) = (above, &mut place[16..]);
        }
        let sum = triangle(self, place, rest);
        place[rest.len()..].copy_from_slice(&sum[..rest.len()]);
        double_and_add_squares(out, a);
    }

    /// `acc -= a * x` over the length of `acc`. Returns the borrow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) fn sub_row(self, acc: &mut [u64], a: &[u64], x: u64) -> u64 {
        row_in_blocks!(|acc, a, x, borrow| sub_block(self, acc, a, x, borrow), acc, a, x)
    }
}

impl Kernels for Adx {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.inlined_schoolbook(out, a, b);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_square(self, out: &mut [u64], a: &[u64]) {
        self.schoolbook_square(out, a);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short_reduce<const K: usize>(self, t: &mut [[u64; K]; 2], m: &[u64; K], inv: u64) -> bool {
        let [low, high] = t;
        clear(self, low, m, inv);
        add_assign(high, low)
    }

    /// Eight limbs at a time: the rows that find their factor go on as a strip over the rest of `m`.
    fn reduce(self, t: &mut [u64], m: &[u64], inverse: u64) -> bool {
        let (mut first, mut carry) = (0, false);
        while first + 8 <= m.len()
            && let Some((m_low, m_rest)) = m.split_first_chunk::<8>()
            && let Some((&mut mut sum, rest)) = t[first..].split_first_chunk_mut::<8>()
        {
            let factor = clear(self, &mut sum, m_low, inverse);
            rows(self, &mut sum, rest, &factor, m_rest);
            for (limb, term) in rest[m_rest.len()..][..8].iter_mut().zip(sum) {
                (*limb, carry) = add_carry(*limb, term, carry);
            }
            first += 8;
        }
        clear_rows(t, m, inverse, first, carry)
    }
}

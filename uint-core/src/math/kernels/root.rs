//! Square roots, with no division.

use crate::limbs::word::product;
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;

/// 1 / (2 √m) at the middle of each 256th from a quarter up, times 2^16. It is within 2^-7.99 of that
/// anywhere in the row, as a part of itself.
static SEEDS: [u16; 256] = {
    let mut out = [0; 256];
    each!(for j in 64..256 {
        out[j] = ((1 << 39) / (2 * j as u64 + 1)).isqrt() as u16;
    });
    out
};

/// The bits that the error of [`sqrt`] can spoil.
///
/// Each of Newton's steps takes a relative error ε in the reciprocal root to 1.5 ε², and errs by 4 units
/// of its limb. With the margin, two leave it short by less than 2^-30.1, and three by less than 2^-58.
/// The first root is as good, and each correction multiplies its error by less than 2 ε, and adds N + 2
/// ulps. So one limb has 58 good bits, and N have 57 N.
pub(crate) const fn noise(limbs: usize) -> u32 {
    7 * limbs as u32
}

/// The square root of an `m` of at least a quarter, which may be short by 1 ulp.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn sqrt<const N: usize>(m: &Fraction<N>) -> Mixed<N> {
    #[inline(always)]
    const fn mul(a: u64, b: u64) -> u64 {
        (product(a, b) >> 64) as u64
    }

    // This is 1 / (4 √m) until the margin is taken off, which keeps it below the true value.
    let mut y = (SEEDS[(m.top() >> 56) as usize] as u64) << 47;
    each!(for _step in 0..2 + (N > 1) as usize {
        let shortfall = (1u64 << 62).wrapping_sub(mul(mul(y, y) << 1, m.top()) << 1) as i64;
        y = y.wrapping_add(((y as i128 * shortfall as i128) >> 63) as u64);
    });
    let y = 2 * (y - 8);
    let mut root = m.mul_limb(y).shl(1);
    each!(for _step in 2..N {
        root = root.add(&correction(m, &root, y));
    });
    Mixed::new(0, root).add(&Mixed::new(0, correction(m, &root, y)))
}

/// (m - root²) y. Until the last step, the root is short by more than the error of its square.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn correction<const N: usize>(m: &Fraction<N>, root: &Fraction<N>, y: u64) -> Fraction<N> {
    m.sub(&root.mul(root)).mul_limb(y)
}

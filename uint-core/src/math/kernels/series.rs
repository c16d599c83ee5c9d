//! Plain series, for the precisions past the tables. Each runs until its terms vanish.

use crate::math::real::fraction::Fraction;

/// A bound on the error of any kernel by these series, in ulps.
///
/// A term is at most half the one before, so it errs by less than `4 N + 4` ulps, and there are fewer
/// than `64 N` of them. The rest covers a doubling of the sum, and the error of the argument.
pub(super) const fn error(limbs: usize) -> usize {
    1024 * limbs * (limbs + 1)
}

/// The sums of x^k / k! over the k from 1 that leave each remainder by four. `x` is below 0.8.
#[inline(never)]
pub(super) const fn exponential<const N: usize>(x: &Fraction<N>) -> [Fraction<N>; 4] {
    let (mut sums, mut term, mut k) = ([Fraction::ZERO; 4], *x, 1);
    while !term.is_zero() {
        sums[k % 4] = sums[k % 4].add(&term);
        k += 1;
        term = term.mul(x).div_limb(0, k as u64);
    }
    sums
}

/// The arctangent of an `x` of at most a half, or the hyperbolic one.
#[inline(never)]
pub(super) const fn arctangent<const N: usize>(x: &Fraction<N>, hyperbolic: bool) -> Fraction<N> {
    let (square, mut power, mut sum, mut k) = (x.mul(x), *x, *x, 1);
    while !power.is_zero() {
        (power, k) = (power.mul(&square), k + 2);
        let term = power.div_limb(0, k);
        sum = if hyperbolic || k % 4 == 1 { sum.add(&term) } else { sum.sub(&term) };
    }
    sum
}

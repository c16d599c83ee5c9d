//! Powers of two.

use super::method::SERIES;
use super::polynomial::{self, Tail};
use super::series;
use crate::math::real::fraction::Fraction;
use crate::math::tables::{COARSE_POWERS, FINE_POWERS, LN_2};

/// (e^x - 1) / x - 1, for an x below 2^-12 ln 2.
struct Exponential;

impl Tail for Exponential {
    const FACTORIAL: bool = true;
    const ALTERNATES: bool = false;
    const STRIDE: usize = 1;
    const OFFSET: usize = 1;
    const SMALLNESS: usize = 200;
    const WEIGHT: usize = 200;
}

/// The bound on the error of [`exp2_minus_one`], in ulps.
///
/// The product with ln 2 errs by N + 1, and the polynomial by 2 N + 2. The fine row multiplies that by
/// less than 1.011 and adds N + 1. The coarse one multiplies it by less than 2 and adds N + 1.02.
pub(crate) const fn error(limbs: usize, method: u8) -> usize {
    if method == SERIES { series::error(limbs) } else { 10 * limbs + 10 }
}

kernel!(
    /// 2^f - 1. Every step errs downward, so no sum reaches 1.
    fn exp2_minus_one(f) -> Fraction<N>
);

#[inline(never)]
const fn by_series<const N: usize>(f: &Fraction<N>) -> Fraction<N> {
    let [a, b, c, d] = series::exponential(&f.mul(&LN_2.fraction()));
    a.add(&b).add(&c).add(&d)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_tables<const N: usize>(f: &Fraction<N>) -> Fraction<N> {
    let x = f.after(12).mul(&LN_2.fraction());
    let rest = x.add(&x.mul(&polynomial::sum::<Exponential, N>(&x)));
    let (coarse, fine) = ((f.top() >> 58) as usize, (f.top() >> 52) as usize % 64);
    compound(&COARSE_POWERS.row(coarse), &compound(&FINE_POWERS.row(fine), &rest))
}

/// (1 + a) (1 + b) - 1.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn compound<const N: usize>(a: &Fraction<N>, b: &Fraction<N>) -> Fraction<N> {
    a.add(b).add(&a.mul(b))
}

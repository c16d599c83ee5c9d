//! The tails of Taylor series, by Horner's rule, with fewer limbs for the later terms.

use core::marker::PhantomData;

use crate::math::real::fraction::Fraction;
use crate::math::tables::{FACTORIALS, LIMBS, RECIPROCALS, Table};

/// A sum over k from 1 of c(k) x^k, or of the same with alternating signs. The coefficient c(k) is
/// 1 / n or 1 / n!, where n = `stride * k + offset`.
pub(super) trait Tail {
    const FACTORIAL: bool;
    const ALTERNATES: bool;
    const STRIDE: usize;
    const OFFSET: usize;
    /// x is below 2 to the minus this many sixteenths, and so below 2^-11.
    const SMALLNESS: usize;
    /// The caller multiplies the sum by less than 2 to the minus this many sixteenths.
    const WEIGHT: usize;

    const COEFFICIENTS: &Table = if Self::FACTORIAL { FACTORIALS } else { RECIPROCALS };
}

/// The last term that is worth more than a quarter of an ulp, once it is weighted.
const fn last_term<T: Tail>(limbs: usize) -> usize {
    let (mut k, mut n, mut sixteenths) = (0, 1, 0);
    loop {
        while n < T::STRIDE * (k + 1) + T::OFFSET {
            n += 1;
            let of_n = (n as u128).pow(16).ilog2() as usize;
            sixteenths = if T::FACTORIAL { sixteenths + of_n } else { of_n };
        }
        if sixteenths + T::SMALLNESS * (k + 1) + T::WEIGHT >= 16 * (64 * limbs + 2) {
            return k;
        }
        k += 1;
    }
}

/// The terms that are summed in exactly `used` of the limbs: those after `.0`, up to `.1`.
///
/// An error in step k is multiplied by x^(k - 1) and by the weight. A limb is left out once that
/// makes its unit worth less than 1 / 32 of an ulp.
const fn stage<T: Tail>(limbs: usize, last: usize, used: usize) -> (usize, usize) {
    const fn last_needing<T: Tail>(spare: usize, last: usize) -> usize {
        let needed = (16 * (64 * (spare + 1) + 5) - T::WEIGHT).div_ceil(T::SMALLNESS);
        if needed < last { needed } else { last }
    }
    let spare = limbs.saturating_sub(used);
    let after = if spare == 0 { 0 } else { last_needing::<T>(spare - 1, last) };
    (after, if used == 1 { last } else { last_needing::<T>(spare, last) })
}

/// Has the compiler count a tail's terms once, and not for each stage.
struct Terms<T, const N: usize>(PhantomData<T>);

impl<T: Tail, const N: usize> Terms<T, N> {
    const LAST: usize = if N <= LIMBS { last_term::<T>(N) } else { 0 };
}

/// The sum. With its weight, and with the product by the weight, it is out by less than `2 N + 2` ulps.
///
/// A step in M limbs errs by less than M + 1 of their units. So the first costs N + 1 ulps, unless it is
/// weighted, and then the product costs N. The steps with fewer limbs cost less than the sum of
/// (M + 1) / 32, which is below N / 3, and the terms that are left out less than a half.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn sum<T: Tail, const N: usize>(x: &Fraction<N>) -> Fraction<N> {
    let mut sum = Fraction::ZERO;
    macro_rules! stages {
        ($($M:literal)*) => {$(
            if const { $M <= N } {
                steps::<T, N, $M>(&mut sum, x, const { stage::<T>(N, Terms::<T, N>::LAST, $M) });
            }
        )*};
    }
    stages!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
    sum
}

/// Horner's steps for some terms, in the top `M` limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn steps<T: Tail, const N: usize, const M: usize>(
    whole_sum: &mut Fraction<N>,
    x: &Fraction<N>,
    (after, mut k): (usize, usize),
) {
    let (mut sum, x) = (Fraction::<M>::below(&whole_sum.0, N), Fraction::below(&x.0, N));
    while k > after {
        let coefficient = T::COEFFICIENTS.row_from::<N, M>(T::STRIDE * k + T::OFFSET);
        sum = if T::ALTERNATES { coefficient.sub(&sum) } else { coefficient.add(&sum) }.mul(&x);
        k -= 1;
    }
    each!(for i in 0..M {
        whole_sum.0[N - M + i] = sum.0[i];
    });
}

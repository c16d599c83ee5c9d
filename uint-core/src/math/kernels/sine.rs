//! Sines and cosines, within a right angle.

use super::method::{HALF_LIMB, SERIES};
use super::polynomial::{self, Tail};
use super::series;
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::tables::{QUARTER_PI, SINES};

/// 1 - sin θ / θ, in x = θ², for a θ below π / 256.
struct Sine;

impl Tail for Sine {
    const FACTORIAL: bool = true;
    const ALTERNATES: bool = true;
    const STRIDE: usize = 2;
    const OFFSET: usize = 1;
    const SMALLNESS: usize = 203;
    const WEIGHT: usize = 101;
}

/// 1 - cos θ, likewise.
struct Versine;

impl Tail for Versine {
    const FACTORIAL: bool = true;
    const ALTERNATES: bool = true;
    const STRIDE: usize = 2;
    const OFFSET: usize = 0;
    const SMALLNESS: usize = 203;
    const WEIGHT: usize = 0;
}

/// The bound on the error of [`sin_cos`], in ulps.
///
/// The angle errs by N + 1, and its sine by 2 N + 2 more. Its square errs by N, and so its versine by
/// N / 2 + 2 N + 2. The rows add 1.02, and the two products with them 2 N.
///
/// In half a limb, and in units of 2^-32: cutting the argument costs 1.6, the angle 1.1, and its sine
/// 1.1 more. The versine errs by 1, and by θ⁴ / 24, which is 4.1. The rows and products add 3.1.
pub(crate) const fn error(limbs: usize, method: u8) -> u64 {
    match method {
        HALF_LIMB => 12 << 32,
        SERIES => series::error(limbs) as u64,
        _ => 8 * limbs as u64 + 7,
    }
}

/// The sine and the cosine of the part `f` of a right angle. Neither is negative.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn sin_cos<const N: usize, const METHOD: u8>(f: &Fraction<N>) -> [Mixed<N>; 2] {
    if const { METHOD == SERIES } {
        return by_series(f);
    }
    if const { METHOD == HALF_LIMB } {
        return in_half_a_limb((f.top() >> 32) as u32);
    }
    let row = (f.top() >> 57) as usize;
    let (sin, cos) = (SINES.row::<N>(row), SINES.row::<N>(128 - row));
    let angle = f.after(7).shl(1).mul(&QUARTER_PI.fraction());
    let square = angle.mul(&angle);
    let sine = angle.sub(&angle.mul(&polynomial::sum::<Sine, N>(&square)));
    let versine = polynomial::sum::<Versine, N>(&square);
    [
        Mixed::new(0, sin.sub(&sin.mul(&versine))).add(&Mixed::new(0, cos.mul(&sine))),
        Mixed::new(0, cos.sub(&cos.mul(&versine))).sub(&Mixed::new(0, sin.mul(&sine))).or_zero(),
    ]
}

/// The same steps on 32-bit words, which a small processor has.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn in_half_a_limb<const N: usize>(f: u32) -> [Mixed<N>; 2] {
    #[inline(always)]
    const fn mul(a: u32, b: u32) -> u32 {
        ((a as u64 * b as u64) >> 32) as u32
    }
    #[inline(always)]
    const fn widened<const N: usize>(word: u32) -> Mixed<N> {
        let mut out = Mixed::ZERO;
        out.fraction.0[N - 1] = (word as u64) << 32;
        out
    }

    let row = (f >> 25) as usize;
    let sin = (SINES.row::<1>(row).top() >> 32) as u32;
    let cos = (SINES.row::<1>(128 - row).top() >> 32) as u32;
    let angle = mul(f << 7 >> 6, const { (QUARTER_PI.fraction::<1>().top() >> 32) as u32 });
    let versine = mul(angle, angle) / 2;
    // A third of the versine, without a division.
    let sine = angle - mul(angle, ((versine >> 3) * 10_923) >> 12);
    [
        widened((sin - mul(sin, versine)).saturating_add(mul(cos, sine))),
        widened((cos - mul(cos, versine)).saturating_sub(mul(sin, sine))),
    ]
}

#[inline]
const fn by_series<const N: usize>(f: &Fraction<N>) -> [Mixed<N>; 2] {
    let upper = f.top() >> 63 != 0;
    let angle = f.complement_if(upper).shl(1).mul(&QUARTER_PI.fraction());
    let [fourth, first, second, third] = series::exponential(&angle);
    let sin = Mixed::new(0, first.sub(&third));
    let cos = Mixed::new(0, second.sub(&fourth).complement());
    if upper { [cos, sin] } else { [sin, cos] }
}

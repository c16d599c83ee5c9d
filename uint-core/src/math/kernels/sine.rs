//! Sines and cosines, within a right angle.

use super::method::SERIES;
use super::polynomial::{self, Tail};
use super::series;
use crate::limbs::sqrt;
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
pub(crate) const fn error(limbs: usize, method: u8) -> usize {
    if method == SERIES { series::error(limbs) } else { 8 * limbs + 7 }
}

kernel!(
    /// The sine and the cosine of the part `f` of a right angle. Neither is negative.
    fn sin_cos(f) -> [Mixed<N>; 2]
);

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_tables<const N: usize>(f: &Fraction<N>) -> [Mixed<N>; 2] {
    let row = (f.top() >> 57) as usize;
    let (sin, cos) = (SINES.row::<N>(row), SINES.row::<N>(128 - row));
    let angle = f.after(7).shl(1).mul(&QUARTER_PI.fraction());
    let square = angle.mul(&angle);
    let sine = angle.sub(&angle.mul(&polynomial::sum::<Sine, N>(&square)));
    let versine =
        if const { N < 9 } { polynomial::sum::<Versine, N>(&square) } else { versine_from(&sine) };
    [
        Mixed::new(0, sin.sub(&sin.mul(&versine))).add(&Mixed::new(0, cos.mul(&sine))),
        Mixed::new(0, cos.sub(&cos.mul(&versine))).sub(&Mixed::new(0, sin.mul(&sine))).or_zero(),
    ]
}

/// 1 - √(1 - sine²), out by less than N / 2 + 2 ulps and a fiftieth of the sine's error. For many limbs, a
/// root is quicker than a second polynomial.
#[inline]
const fn versine_from<const N: usize>(sine: &Fraction<N>) -> Fraction<N> {
    let square = [[u64::MAX; N], sine.mul(sine).complement().0];
    let (mut cosine, mut scratch) = (Fraction::ZERO, [[0; N]; 2 * sqrt::SCRATCH]);
    sqrt::root(&mut cosine.0, square.as_flattened(), scratch.as_flattened_mut());
    cosine.complement()
}

#[inline(never)]
const fn by_series<const N: usize>(f: &Fraction<N>) -> [Mixed<N>; 2] {
    let upper = f.top() >> 63 != 0;
    let angle = f.complement_if(upper).shl(1).mul(&QUARTER_PI.fraction());
    let [fourth, first, second, third] = series::exponential(&angle);
    let sin = Mixed::new(0, first.sub(&third));
    let cos = Mixed::new(0, second.sub(&fourth).complement());
    if upper { [cos, sin] } else { [sin, cos] }
}

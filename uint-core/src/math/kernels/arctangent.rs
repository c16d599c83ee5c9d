//! Arctangents, up to half a right angle.

use super::method::SERIES;
use super::polynomial::{self, Tail};
use super::series;
use crate::math::real::fraction::Fraction;
use crate::math::tables::{ARCTANGENTS, QUARTER_PI};

/// 1 - atan t / t, in x = t², for a t below 2^-7 + 2^-21.
struct Arctangent;

impl Tail for Arctangent {
    const FACTORIAL: bool = false;
    const ALTERNATES: bool = true;
    const STRIDE: usize = 2;
    const OFFSET: usize = 1;
    const SMALLNESS: usize = 223;
    const WEIGHT: usize = 111;
}

/// The bound on the error of [`atan`], in ulps.
///
/// The rotation moves the tangent by less than 3.1, and the division by 6 N. The polynomial errs by
/// 2 N + 2, the square adds less than 0.1, and the row 1.
pub(crate) const fn error(limbs: usize, method: u8) -> usize {
    if method == SERIES { series::error(limbs) } else { 8 * limbs + 7 }
}

kernel!(
    /// The arctangent of `rise / run`, in radians. `run` is at least a half, and at least `rise`.
    fn atan(rise, run) -> Fraction<N>
);

#[inline(never)]
const fn by_series<const N: usize>(rise: &Fraction<N>, run: &Fraction<N>) -> Fraction<N> {
    if rise.top() <= run.top() / 2 {
        return series::arctangent(&rise.div(run), false);
    }
    QUARTER_PI.fraction().sub(&series::arctangent(&tangent(run.sub(rise), run, rise), false))
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_tables<const N: usize>(rise: &Fraction<N>, run: &Fraction<N>) -> Fraction<N> {
    // Turning back by the angle whose slope is `row / 128` takes only products with one limb.
    let row = ((rise.top() >> 40 << 7) as u32 / ((run.top() >> 40) as u32 + 1)) % 128;
    let slope = (row as u64) << 57;
    let t = tangent(rise.sub(&run.mul_limb(slope)), run, &rise.mul_limb(slope));
    let rest = t.sub(&t.mul(&polynomial::sum::<Arctangent, N>(&t.mul(&t))));
    ARCTANGENTS.row(row as usize).add(&rest)
}

/// `rise / (run + more)`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn tangent<const N: usize>(
    rise: Fraction<N>,
    run: &Fraction<N>,
    more: &Fraction<N>,
) -> Fraction<N> {
    let (run, carry) = run.carrying_add(more, false);
    rise.shr(0, carry as u32).div(&run.shr(carry as u64, carry as u32))
}

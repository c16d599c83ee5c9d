//! Natural logarithms.

use super::method::SERIES;
use super::polynomial::{self, Tail};
use super::series;
use crate::math::real::fraction::Fraction;
use crate::math::tables::{COARSE_LOGARITHMS, FINE_LOGARITHMS};

/// -ln(1 - z) / z - 1, for a z below 1 / 4032.
struct Logarithm;

impl Tail for Logarithm {
    const FACTORIAL: bool = false;
    const ALTERNATES: bool = false;
    const STRIDE: usize = 1;
    const OFFSET: usize = 1;
    const SMALLNESS: usize = 191;
    const WEIGHT: usize = 191;
}

/// j / (step - j), cut to 64 bits. One more than that is the reciprocal of 1 - j / step.
const fn excesses(step: u128) -> [u64; 64] {
    let mut out = [0; 64];
    each!(for j in 0..64 {
        out[j] = (((j as u128) << 64) / (step - j as u128)) as u64;
    });
    out
}

static COARSE_EXCESSES: [u64; 64] = excesses(128);
static FINE_EXCESSES: [u64; 64] = excesses(4096);

/// The bound on the error of [`negated_ln`], in ulps.
///
/// The two short products and the complement each move the result by less than 1.02. The two rows err
/// by 1 each, and the polynomial by 2 N + 2.
pub(crate) const fn error(limbs: usize, method: u8) -> usize {
    if method == SERIES { series::error(limbs) } else { 2 * limbs + 8 }
}

kernel!(
    /// -ln m, for an m of at least a half.
    fn negated_ln(m) -> Fraction<N>
);

#[inline(never)]
const fn by_series<const N: usize>(m: &Fraction<N>) -> Fraction<N> {
    let ratio = m.complement().shr(0, 1).div(&m.shr(1, 1));
    series::arctangent(&ratio, true).shl(1)
}

/// Two factors of one limb, whose logarithms the tables have, take m to within 1 / 65 of 1, and then
/// to within 1 / 4032. Both are rounded down, so m stays below 1.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_tables<const N: usize>(m: &Fraction<N>) -> Fraction<N> {
    let coarse = (!m.top() >> 57) as usize % 64;
    let m = m.add(&m.mul_limb(COARSE_EXCESSES[coarse]));
    let fine = (!m.top() >> 52) as usize % 64;
    let z = m.add(&m.mul_limb(FINE_EXCESSES[fine])).complement();
    let rows = COARSE_LOGARITHMS.row(coarse).add(&FINE_LOGARITHMS.row(fine));
    rows.add(&z).add(&z.mul(&polynomial::sum::<Logarithm, N>(&z)))
}

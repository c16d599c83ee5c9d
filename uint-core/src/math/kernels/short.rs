//! Sines and arctangents in 32-bit words, which a small processor has, for results of a few digits.

use crate::math::tables::{ARCTANGENTS, QUARTER_PI, SINES};

/// The sine of j / 256 turns, times 2^30 and cut toward zero. The last quarter is there for the cosine.
static WAVE: [i32; 320] = {
    let mut out = [0; 320];
    each!(for j in 0..320 {
        let row = if j & 64 == 0 { j % 64 } else { 64 - j % 64 };
        let magnitude = (SINES.row::<1>(2 * row).top() >> 34) as i32;
        out[j] = if j & 128 == 0 { magnitude } else { -magnitude };
    });
    out
};

/// The bound on the error of [`sin_cos`], in units of 2^-30.
///
/// A unit of the phase is worth 1.58. The rows err by 1.02, the angle by 0.38, and its sine by 0.27 more.
/// The versine errs by 0.25, and by θ⁴ / 24, which is 1.02. The last shift adds 1.
pub(crate) const SINE_ERROR: u32 = 6;

/// The sine and the cosine of `phase / 2^32` turns, times 2^30. The phase may be out by one unit.
#[inline(always)]
pub(crate) const fn sin_cos(phase: u32) -> [i64; 2] {
    const TAU: i64 = (QUARTER_PI.fraction::<1>().top() >> 37) as i64;

    let row = (phase.wrapping_add(1 << 23) >> 24) as usize;
    let (sin, cos) = (WAVE[row] as i64, WAVE[row + 64] as i64);
    // These three have 32 places. The angle from the nearest row is at most π / 256.
    let angle = ((phase << 8) as i32 as i64 * TAU) >> 32;
    let versine = (angle * angle) >> 33;
    let sine = angle - ((angle * versine * ((1 << 19) / 3)) >> 51);
    [sin + ((cos * sine - sin * versine) >> 32), cos - ((sin * sine + cos * versine) >> 32)]
}

/// For c = j / 128, its arctangent and 1 / (1 + c²), times 2^32 and short by at most 1.
static SLOPES: [[u32; 2]; 128] = {
    let mut out = [[0; 2]; 128];
    each!(for j in 0..128 {
        let slope = ((1 << 46) - 1) / (128 * 128 + (j * j) as u64);
        out[j] = [(ARCTANGENTS.row::<1>(j).top() >> 32) as u32, slope as u32];
    });
    out
};

/// The bound on the error of [`atan`], in units of 2^-32.
///
/// A unit in each side is worth 2.9, and the quotient errs by 2. The row, `u` and the last product add 3.1.
/// The term in u⁴ is left out, and is at most 16 c (1 - c²) / (1 + c²)⁴, which is below 3.2.
pub(crate) const ARCTANGENT_ERROR: u32 = 12;

/// The arctangent of `rise / run`, times 2^32. `run` is at least 2^31, and at least `rise`. Each may be
/// short by one unit.
///
/// It is the Taylor series about the row c, in u = (t - c) / (1 + c²).
#[inline(always)]
pub(crate) const fn atan(rise: u32, run: u32) -> u32 {
    #[inline(always)]
    const fn mul(a: u32, b: u32) -> u32 {
        ((a as u64 * b as u64) >> 32) as u32
    }

    let t = (((rise as u64) << 32).saturating_sub(1) / (run | 1 << 31) as u64) as u32;
    let row = t >> 25;
    let [angle, slope] = SLOPES[row as usize];
    let u = mul(t % (1 << 25), slope);
    // c - u (c² - 1/3), with 28 places.
    let bend = (row << 21) as i32 - (((u >> 11) as i32 * ((row * row) as i32 - 5461)) >> 7);
    (angle + u).wrapping_sub(((mul(u << 2, u << 2) as i64 * bend as i64) >> 32) as u32)
}

//! The same filter in `f64`, and the transform by its definition.

use std::f64::consts::TAU;

use widint::RoundMode::HalfEven;
use widint::math::Complex;
use widint::{Fixed, Int};

use crate::dsp::{BIQUAD, LEN, Sample};

pub fn low_pass(input: &[Sample]) -> Vec<f64> {
    let (k, [mut x1, mut x2, mut y1, mut y2]) = (BIQUAD.map(|k| k.to_f64()), [0.0; 4]);
    let step = |x: f64| {
        let y = k[0] * x + k[1] * x1 + k[2] * x2 + k[3] * y1 + k[4] * y2;
        (x1, x2, y1, y2) = (x, x1, y, y1);
        y
    };
    input.iter().map(|x| x.to_f64()).map(step).collect()
}

/// Each bin, with far more places than the fixed-point transform has.
pub fn spectrum(frame: &[f64; LEN]) -> impl Iterator<Item = Complex<Fixed<Int<56>, 40>>> {
    let hann = |n: usize| 0.5 - 0.5 * (TAU * n as f64 / LEN as f64).cos();
    let windowed: [f64; LEN] = std::array::from_fn(|n| hann(n) * frame[n]);
    let turns: [_; LEN] = std::array::from_fn(|n| (-TAU * n as f64 / LEN as f64).sin_cos());
    (0..LEN).map(move |bin| {
        let (re, im) = windowed.iter().enumerate().fold((0.0, 0.0), |(re, im), (n, x)| {
            let (sin, cos) = turns[bin * n % LEN];
            (re + x * cos, im + x * sin)
        });
        let [re, im] = [re, im].map(|part| Fixed::saturating_from_float(part, HalfEven));
        Complex { re, im }
    })
}

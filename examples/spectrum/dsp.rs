//! The filter and the transform.

use std::f64::consts::TAU;

use widint::RoundMode::HalfEven;
use widint::{Bits, Fixed, Int, Integer, Signed, UInt, Width, array, fixed};

/// The samples in a frame.
pub const LEN: usize = 256;

/// A number of any width, with 23 places.
type Real<W> = Fixed<Integer<Signed, W>, 23>;
pub type Sample = Real<Bits<24>>;
/// The filter overshoots, so its output has room from -4 to 4.
pub type Filtered = Real<Bits<26>>;

/// A Butterworth low-pass filter at an eighth of the sample rate: b0, b1, b2, -a1 and -a2.
pub const BIQUAD: [Fixed<Int<32>, 30>; 5] =
    fixed!(_; [0.0976310729, 0.1952621459, 0.0976310729, 0.9428090416, -0.3333333333], HalfEven);

pub fn low_pass(input: &[Sample]) -> Vec<Filtered> {
    let mut history = [Filtered::ZERO; 4];
    let step = |x: &Sample| {
        let (x, [x1, x2, y1, y2]) = (x.widen(), history);
        let y = array::dot(&BIQUAD, &[x, x1, x2, y1, y2]).round(HalfEven).saturate();
        history = [x, x1, y, y1];
        y
    };
    input.iter().map(step).collect()
}

#[derive(Clone, Copy)]
pub struct Complex<W: Width> {
    pub re: Real<W>,
    pub im: Real<W>,
}

impl<W: Width> Complex<W> {
    pub fn bits(self) -> u32 {
        W::BITS
    }
}

/// One stage of a radix-2 FFT, which joins transforms of `half` points in pairs.
///
/// It rounds, but drops no high bit. Nobody writes the width that this takes: the compiler finds it.
fn stage<W: Width>(x: &[Complex<W>], half: usize) -> Vec<Complex<impl Width + use<W>>> {
    let output = |i: usize| {
        let (a, b) = (x[i & !half], x[i | half]);
        let angle = -TAU * (i % (2 * half)) as f64 / (2 * half) as f64;
        let [cos, sin] = [angle.cos(), angle.sin()]
            .map(|part| Fixed::<Int<25>, 23>::saturating_from_float(part, HalfEven));
        Complex {
            re: (a.re + (b.re * cos - b.im * sin)).round(HalfEven),
            im: (a.im + (b.im * cos + b.re * sin)).round(HalfEven),
        }
    };
    (0..LEN).map(output).collect()
}

pub fn hann(n: usize) -> f64 {
    0.5 - 0.5 * (TAU * n as f64 / LEN as f64).cos()
}

/// The transform of a frame, under a Hann window.
pub fn spectrum(frame: &[Filtered; LEN]) -> Vec<Complex<impl Width + use<>>> {
    let windowed = |position: UInt<8>| {
        let n = usize::from(position.reverse_bits());
        let weight = Fixed::<UInt<24>, 23>::saturating_from_float(hann(n), HalfEven);
        // No weight is above 1.
        let re: Filtered = (frame[n] * weight).round(HalfEven).strict();
        Complex { re, im: Fixed::ZERO }
    };
    let x: Vec<_> = UInt::range(..).map(windowed).collect();
    let x = stage(&stage(&stage(&stage(&x, 1), 2), 4), 8);
    stage(&stage(&stage(&stage(&x, 16), 32), 64), 128)
}

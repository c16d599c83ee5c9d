//! The filter and the transform.

use widint::RoundMode::HalfEven;
use widint::math::Complex;
use widint::width::Plus;
use widint::{
    Bits, Fixed, Int, Integer, Ranged, Signed, UInt, Width, array, at, fit, fixed, ranged,
};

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

/// The `n`th is `n` / 256 of a turn round the unit circle. The compiler works them out.
static TWIDDLES: [Complex<Ranged<Real<Bits<25>>, -1, 1>>; LEN] = {
    let (mut table, mut n) = ([Complex::new(Ranged::MIN, Ranged::MIN); LEN], 0);
    while n < LEN {
        let turns: Fixed<UInt<8>, 8> = Fixed::from_raw(fit!(n % const { LEN }));
        table[n] = turns.cis_turns::<23>(HalfEven);
        n += 1;
    }
    table
};

/// A frame under a Hann window. A cosine's type says that it is from -1 to 1, so no bit is gained.
pub fn window(frame: &[Filtered; LEN]) -> [Filtered; LEN] {
    std::array::from_fn(|n| fit!(frame[n] * (1 - TWIDDLES[n].re) / 2, HalfEven))
}

/// One stage of a radix-2 FFT, which joins transforms of 2 to the `level` points in pairs.
///
/// Each part is a sum of three terms that are no larger than an input, so it gains two bits. The
/// compiler proves that for each width, and that every index is in bounds.
fn stage<W: Width>(
    x: [Complex<Real<W>>; LEN],
    level: ranged!(0..8),
) -> [Complex<Real<Plus<W, Bits<2>>>>; LEN] {
    let half: u8 = fit!(1 << level);
    std::array::from_fn(|i| {
        let i: u8 = fit!(i % const { LEN });
        let (a, b) = (at!(x[i & ~half]), at!(x[i | half]));
        let w = at!(TWIDDLES[(i << (7 - level)) % const { LEN }]);
        // `a + b * w.conj()`. The operators go by widths alone, and would gain more bits.
        Complex {
            re: fit!(a.re + b.re * w.re + b.im * w.im, HalfEven),
            im: fit!(a.im + b.im * w.re - b.re * w.im, HalfEven),
        }
    })
}

/// Eight stages take the 26 bits of a `Filtered` to this.
pub const BIN_BITS: usize = 42;

pub fn transform(frame: &[Filtered; LEN]) -> [Complex<Real<Bits<BIN_BITS>>>; LEN] {
    let x = std::array::from_fn(|i| {
        let i: u8 = fit!(i % const { LEN });
        Complex::new(at!(frame[i.reverse_bits()]), Filtered::ZERO)
    });
    let x = stage(x, ranged!(_; 0));
    let x = stage(x, ranged!(_; 1));
    let x = stage(x, ranged!(_; 2));
    let x = stage(x, ranged!(_; 3));
    let x = stage(x, ranged!(_; 4));
    let x = stage(x, ranged!(_; 5));
    let x = stage(x, ranged!(_; 6));
    stage(x, ranged!(_; 7))
}

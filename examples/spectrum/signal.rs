//! A recording in fixed point, and the one that is built in.

use widint::RoundMode::HalfEven;
use widint::{Fixed, Int, UInt, fit};

use crate::dsp::Sample;

pub type Q31 = Fixed<Int<32>, 31>;

pub struct Signal {
    pub channels: Vec<Channel>,
    pub rate: u32,
}

/// Each value is its sample times 2 to the `exponent`. Full scale is 1.
pub struct Channel {
    pub samples: Vec<Sample>,
    pub exponent: i16,
}

impl Channel {
    /// A channel that never reaches 2^-15 is scaled up, so that rounding does not take most of its bits.
    pub fn new(values: impl Iterator<Item = Q31> + Clone) -> Self {
        let is_quiet = values.clone().all(|x| x.raw().abs() < 1 << 16);
        let gain: u16 = if is_quiet { 1 << 15 } else { 1 };
        // The largest `Q31`s round up to 1, which a `Sample` lacks.
        let samples = values.map(|x| (x * gain).round(HalfEven).saturate()).collect();
        Self { samples, exponent: if is_quiet { -15 } else { 0 } }
    }
}

impl Signal {
    /// Tones at 3 and 17.2 kHz.
    pub fn built_in() -> Self {
        const RATE: u32 = 48_000;
        let tone = |hertz: u16, n: u16| {
            let turns: Fixed<UInt<64>, 40> = fit!(hertz * n / const { RATE }, HalfEven);
            turns.sin_turns::<31>(HalfEven)
        };
        let sample = |n| fit!(Q31; 0.6 * tone(3000, n) + 0.3 * tone(17_200, n), HalfEven);
        Self { channels: vec![Channel::new((0..2048).map(sample))], rate: RATE }
    }
}

//! The mean power at each frequency, in decibels.

use widint::RoundMode::HalfEven;
use widint::{Decimal, Fixed, Int, Saturating, UInt, fit};

use crate::dsp::{self, LEN};
use crate::signal::Channel;
use crate::{frames, reference};

pub type Decibels = Decimal<Int<32>, 4>;

/// Against a full-scale sine. `None` is no power at all, and compares below every level.
#[derive(Clone, Copy, Default)]
pub struct Levels {
    pub signal: Option<Decibels>,
    /// The fixed-point spectrum less the reference.
    pub error: Option<Decibels>,
}

impl Levels {
    pub fn loudest(all: impl Iterator<Item = Self>) -> Self {
        let louder =
            |a: Self, b: Self| Self { signal: a.signal.max(b.signal), error: a.error.max(b.error) };
        all.fold(Self::default(), louder)
    }
}

pub struct Analysis {
    pub bins: [Levels; LEN / 2],
    pub is_partial: bool,
}

/// This holds any square of a bin, and so any mean of them.
type Power = Fixed<UInt<128>, 86>;

pub fn analyse(Channel { samples, exponent }: &Channel, limit: usize) -> Analysis {
    let (filtered, exact) = (dsp::low_pass(samples), reference::low_pass(samples));
    let frames::Frames { chosen, is_partial } = frames::choose(&filtered, limit);
    let mut means = [[Saturating(Power::ZERO); 2]; LEN / 2];
    for (start, weight) in chosen {
        let ours = dsp::transform(&dsp::window(&frames::cut(&filtered, start)));
        let exact = frames::cut(&exact, start);
        let bins = ours.into_iter().zip(reference::spectrum(&exact));
        for ([signal, error], (z, exact)) in means.iter_mut().zip(bins) {
            *signal += fit!(Power; weight * z.norm_sqr());
            let difference = z - exact;
            *error += fit!(Power; weight * difference.norm_sqr(), HalfEven);
        }
    }
    let bins = std::array::from_fn(|bin| {
        let [signal, error] = means[bin].map(|mean| decibels(mean.0, bin, *exponent));
        Levels { signal, error }
    });
    Analysis { bins, is_partial }
}

fn decibels(power: Power, bin: usize, exponent: i16) -> Option<Decibels> {
    // A full-scale sine, under the window, comes to a quarter of the length. Every bin but the first
    // also stands for its negative frequency.
    let power: Fixed<UInt<129>, 99> =
        fit!(power * (if bin == 0 { 8 } else { 16 }) / const { LEN * LEN }, HalfEven);
    let bels = power.log10::<24>(HalfEven).ok()?;
    // Twice the amplitude is 20 log10(2) decibels more.
    Some(fit!(10 * bels + 6.020_599_913 * exponent, HalfEven))
}

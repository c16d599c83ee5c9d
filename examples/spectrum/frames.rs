//! Chooses the frames of a signal whose spectra are averaged.

use widint::RoundMode::HalfEven;
use widint::{Fixed, Int, Ranged, UInt, array};

use crate::dsp::{Filtered, LEN, window};

pub type Weight = Ranged<Fixed<UInt<41>, 40>, 0, 1>;

pub struct Frames {
    /// Where each chosen frame starts, and its weight in the mean. The weights add up to at most 1.
    pub chosen: Vec<(usize, Weight)>,
    /// Whether a frame with sound in it was left out.
    pub is_partial: bool,
}

pub fn cut<T: Copy>(signal: &[T], start: usize) -> [T; LEN] {
    std::array::from_fn(|n| signal[start + n])
}

/// Frames overlap by half, so that what one window fades out, the next takes in. Silent ones add
/// nothing. If more than `limit` are left, the loudest of each run stands for the whole run.
pub fn choose(signal: &[Filtered], limit: usize) -> Frames {
    let last = signal.len() - LEN;
    let starts: Vec<_> = (0..last).step_by(LEN / 2).chain([last]).collect();
    let energy = |start| {
        let frame = window(&cut(signal, start));
        array::dot(&frame, &frame)
    };
    // Rounding can hold the filter one last place from zero for ever, which is no sound.
    let silence = Filtered::DELTA * Filtered::DELTA * LEN;
    let sounding: Vec<_> =
        starts.iter().map(|&start| (start, energy(start))).filter(|it| it.1 > silence).collect();
    let runs = sounding.chunks(sounding.len().div_ceil(limit).max(1));
    let chosen = runs.filter_map(|run| {
        let &(start, energy) = run.iter().max_by_key(|it| it.1)?;
        let total: Fixed<Int<_>, 46> = run.iter().map(|it| it.1).sum();
        // No run has more energy than as many of its loudest frame, so this never clamps.
        Some((start, total.div_round(energy * starts.len(), HalfEven).saturate()))
    });
    Frames { chosen: chosen.collect(), is_partial: sounding.len() > limit }
}

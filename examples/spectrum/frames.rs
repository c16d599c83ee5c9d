//! Chooses the frames of a signal whose spectra are averaged.

use crate::dsp::{LEN, hann};

pub struct Frames {
    /// Where each chosen frame starts, and its weight in the mean.
    pub chosen: Vec<(usize, f64)>,
    /// Whether a frame with sound in it was left out.
    pub is_partial: bool,
}

/// Frames overlap by half, so that what one window fades out, the next takes in. Silent ones add
/// nothing. If more than `limit` are left, the loudest of each run stands for the whole run.
pub fn choose(signal: &[f64], limit: usize) -> Frames {
    let last = signal.len() - LEN;
    let starts: Vec<_> = (0..last).step_by(LEN / 2).chain([last]).collect();
    let window: [f64; LEN] = std::array::from_fn(hann);
    let energy = |start: usize| -> f64 {
        signal[start..].iter().zip(&window).map(|(x, weight)| (x * weight) * (x * weight)).sum()
    };
    // The filter rings on for ever, but soon falls far below a sample's last place.
    let sounding: Vec<_> =
        starts.iter().map(|&start| (start, energy(start))).filter(|it| it.1 > 1e-24).collect();
    let loudest = |run: &[(usize, f64)]| {
        let &(start, energy) = run.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let total: f64 = run.iter().map(|it| it.1).sum();
        Some((start, total / energy / starts.len() as f64))
    };
    let runs = sounding.chunks(sounding.len().div_ceil(limit).max(1));
    Frames { chosen: runs.filter_map(loudest).collect(), is_partial: sounding.len() > limit }
}

//! Low-pass filters a signal and takes its spectrum, all in fixed point. Draws the spectrum, and how
//! far it is from the same work in `f64`.
//!
//!     cargo run --example spectrum                  # two tones, built in
//!     cargo run --example spectrum -- take.wav      # `-` is standard input
//!     cargo run --release --example spectrum -- --all-frames take.wav
//!
//! The spectrum is the mean over time, under a window that fades the first and last 128 samples. Of
//! a long recording only some frames are taken, unless `--all-frames` is given.

mod chart;
#[path = "../common/mod.rs"]
mod common;
mod dsp;
mod frames;
#[path = "../common/input.rs"]
mod input;
mod reference;
mod wav;

use std::f64::consts::TAU;

use dsp::{LEN, Sample};
use wav::Signal;
use widint::RoundMode::HalfEven;

/// The most frames that are taken from a channel by default.
const FRAMES: usize = 512;

fn built_in_signal() -> Signal {
    let tone = |hertz: f64, n| (TAU * hertz * f64::from(n) / 48_000.0).sin();
    let sample = |n| 0.6 * tone(3000.0, n) + 0.3 * tone(17_200.0, n);
    Signal { channels: vec![(0..2048).map(sample).collect()], rate: 48_000 }
}

struct Analysis {
    /// The mean power in each bin, of the fixed-point spectrum and of its error.
    powers: Vec<[f64; 2]>,
    /// The width of the FFT's output.
    bits: u32,
    is_partial: bool,
}

fn analyse(channel: &[f64], limit: usize) -> Analysis {
    // Floats may pass full scale, or lie under a `Sample`'s last place. A power of two brings them in.
    let peak = channel.iter().fold(0.0, |peak, x| x.abs().max(peak));
    let fits = (1.0 / 32768.0..=1.0).contains(&peak);
    let scale = if fits { 1.0 } else { peak.max(1e-100).log2().ceil().exp2() };
    let samples: Vec<_> =
        channel.iter().map(|x| Sample::saturating_from_float(x / scale, HalfEven)).collect();

    let (filtered, exact) = (dsp::low_pass(&samples), reference::low_pass(&samples));
    let frames::Frames { chosen, is_partial } = frames::choose(&exact, limit);
    let (mut powers, mut bits) = (vec![[0.0; 2]; LEN / 2], 0);
    for (start, weight) in chosen {
        // A full-scale sine, under the window, comes to a quarter of the length.
        let weight = weight * (scale * 4.0 / LEN as f64).powi(2);
        let bins = dsp::spectrum(&std::array::from_fn(|n| filtered[start + n]));
        let exact = std::array::from_fn(|n| exact[start + n]);
        let bins = bins.into_iter().zip(reference::spectrum(&exact));
        for ([power, error], (z, (re, im))) in powers.iter_mut().zip(bins) {
            *power += weight * (z.re * z.re + z.im * z.im).to_f64();
            *error += weight * (z.re.to_f64() - re).hypot(z.im.to_f64() - im).powi(2);
            bits = z.bits();
        }
    }
    // Every other bin also stands for its negative frequency.
    powers[0] = powers[0].map(|power| power / 2.0);
    Analysis { powers, bits, is_partial }
}

fn report(Signal { channels, rate }: &Signal, limit: usize) -> Result<String, String> {
    let length = channels[0].len();
    if length < LEN {
        return Err(format!("there are {length} samples, but a spectrum needs {LEN}"));
    }
    let mut text = format!("{length} samples at {rate} Hz, low-passed at {} Hz\n", rate / 8);
    let analyses: Vec<_> = channels.iter().map(|channel| analyse(channel, limit)).collect();
    let Some(Analysis { bits, .. }) = analyses.iter().find(|it| it.bits > 0) else {
        return Ok(text + "The signal is silent, so it has no spectrum.\n");
    };
    text += &format!("The {LEN}-point FFT grows from 26 bits to {bits}, with 23 places\n");
    text += "Levels are the mean over time, against a full-scale sine\n";
    if channels.len() > 1 {
        text += &format!("Each frequency shows the loudest of {} channels\n", channels.len());
    }
    if analyses.iter().any(|it| it.is_partial) {
        text += &format!(
            "They are estimated from the loudest frame in each of up to {limit} stretches, so a brief,\n\
             quieter sound may be left out; --all-frames takes every frame\n"
        );
    }
    let loudest = |bin: usize| {
        [0, 1].map(|k| analyses.iter().map(|it| it.powers[bin][k]).fold(0.0, f64::max))
    };
    Ok(text + "\n" + &chart::draw(&(0..LEN / 2).map(loudest).collect::<Vec<_>>(), *rate))
}

fn spectrum(arguments: &[&str]) -> Result<String, String> {
    let (limit, arguments) = match arguments {
        ["--all-frames", rest @ ..] | [rest @ .., "--all-frames"] => (usize::MAX, rest),
        _ => (FRAMES, arguments),
    };
    let signal = match arguments {
        [] => built_in_signal(),
        [path] if !path.starts_with("--") => {
            wav::read(&input::read(path)?).map_err(|why| format!("cannot read {path}: {why}"))?
        }
        _ => return Err("usage: spectrum [--all-frames] [FILE.wav|-]".into()),
    };
    report(&signal, limit)
}

fn main() -> std::process::ExitCode {
    common::run(spectrum)
}

#[cfg(test)]
mod tests;

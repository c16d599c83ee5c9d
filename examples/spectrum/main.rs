//! Low-pass filters a signal and takes its spectrum, all in fixed point. Draws the spectrum, and how
//! far it is from the same work in `f64`.
//!
//!     cargo run --example spectrum                  # two tones, built in
//!     cargo run --example spectrum -- take.wav      # 16- or 24-bit; the first channel

mod chart;
#[path = "../common/mod.rs"]
mod common;
mod dsp;
mod reference;

use std::f64::consts::TAU;

use dsp::{LEN, Sample};
use widint::RoundMode::HalfEven;
use widint::{Fixed, Int};

/// The spectrum is the mean of at most this many frames, spread over the signal.
const FRAMES: usize = 32;

struct Signal {
    samples: Vec<Sample>,
    rate: u32,
}

fn built_in_signal() -> Signal {
    let tone = |hertz: f64, n| (TAU * hertz * f64::from(n) / 48_000.0).sin();
    let sample = |n| {
        Sample::saturating_from_float(0.6 * tone(3000.0, n) + 0.3 * tone(17_200.0, n), HalfEven)
    };
    Signal { samples: (0..2048).map(sample).collect(), rate: 48_000 }
}

fn read_wav(file: impl std::io::Read) -> Result<Signal, String> {
    let wav = hound::WavReader::new(file).map_err(|error| error.to_string())?;
    let hound::WavSpec { channels, sample_rate, bits_per_sample: bits, sample_format } = wav.spec();
    // Both formats run from -1 to 1, so a 16-bit sample only gains places.
    let convert: fn(i32) -> Option<Sample> = match (sample_format, bits) {
        (hound::SampleFormat::Int, 16) => {
            |x| Some(Fixed::<_, 15>::from_raw(Int::<16>::new(x)?).widen())
        }
        (hound::SampleFormat::Int, 24) => |x| Int::new(x).map(Sample::from_raw),
        _ => {
            return Err(format!(
                "the samples are {bits}-bit {sample_format:?}; expected 16- or 24-bit Int"
            ));
        }
    };
    let sample = |x: hound::Result<i32>| {
        convert(x.map_err(|error| error.to_string())?)
            .ok_or(format!("a sample has over {bits} bits"))
    };
    let samples =
        wav.into_samples().step_by(channels.into()).map(sample).collect::<Result<_, _>>()?;
    Ok(Signal { samples, rate: sample_rate })
}

/// The mean power in each bin, of the fixed-point spectrum and of its error; and the FFT's width.
fn analyse(samples: &[Sample]) -> Result<(Vec<[f64; 2]>, u32), String> {
    if samples.len() < LEN {
        return Err(format!("there are {} samples, but a spectrum needs {LEN}", samples.len()));
    }
    let (filtered, exact) = (dsp::low_pass(samples), reference::low_pass(samples));
    let frames = filtered.as_chunks().0.iter().zip(exact.as_chunks().0);
    let frames = frames.step_by((samples.len() / LEN).div_ceil(FRAMES));
    // A full-scale sine, under the window, comes to a quarter of the length.
    let weight = (4.0 / LEN as f64).powi(2) / frames.len() as f64;
    let (mut powers, mut bits) = (vec![[0.0; 2]; LEN / 2], 0);
    for (frame, exact) in frames {
        let bins = dsp::spectrum(frame).into_iter().zip(reference::spectrum(exact));
        for ([power, error], (z, (re, im))) in powers.iter_mut().zip(bins) {
            *power += weight * (z.re * z.re + z.im * z.im).to_f64();
            *error += weight * (z.re.to_f64() - re).hypot(z.im.to_f64() - im).powi(2);
            bits = z.bits();
        }
    }
    Ok((powers, bits))
}

fn spectrum(arguments: &[&str]) -> Result<String, String> {
    let Signal { samples, rate } = match arguments {
        [] => built_in_signal(),
        [path] if !path.starts_with("--") => std::fs::File::open(path)
            .map_err(|error| error.to_string())
            .and_then(|file| read_wav(std::io::BufReader::new(file)))
            .map_err(|why| format!("cannot read {path}: {why}"))?,
        _ => return Err("usage: spectrum [FILE.wav]".into()),
    };
    let (powers, bits) = analyse(&samples)?;
    Ok(format!(
        "{} samples at {rate} Hz, low-passed at {} Hz\n\
         The {LEN}-point FFT grows from 26 bits to {bits}, with 23 places\n\n{}",
        samples.len(),
        rate / 8,
        chart::draw(&powers, rate),
    ))
}

fn main() -> std::process::ExitCode {
    common::run(spectrum)
}

#[cfg(test)]
mod tests;

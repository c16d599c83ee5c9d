//! Low-pass filters a signal and takes its spectrum, all in fixed point. Draws the spectrum, and how
//! far it is from the same work in `f64`. Start with `dsp.rs`, which has the filter and the FFT.
//!
//!     cargo run --example spectrum --features math                # two tones, built in
//!     cargo run --example spectrum --features math -- take.wav    # `-` is standard input
//!     cargo run --release --example spectrum --features math -- --all-frames take.wav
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
mod levels;
mod reference;
mod signal;
mod wav;

use dsp::{BIN_BITS, LEN};
use levels::{Levels, analyse};
use signal::Signal;

/// The most frames that are taken from a channel by default.
const FRAMES: usize = 512;

fn report(Signal { channels, rate }: &Signal, limit: usize) -> Result<String, String> {
    let length = channels[0].samples.len();
    if length < LEN {
        return Err(format!("there are {length} samples, but a spectrum needs {LEN}"));
    }
    let mut text = format!("{length} samples at {rate} Hz, low-passed at {} Hz\n", rate / 8);
    let analyses: Vec<_> = channels.iter().map(|channel| analyse(channel, limit)).collect();
    if analyses.iter().flat_map(|it| &it.bins).all(|bin| bin.signal.is_none()) {
        return Ok(text + "The signal is silent, so it has no spectrum.\n");
    }
    text += &format!("The {LEN}-point FFT grows from 26 bits to {BIN_BITS}, with 23 places\n");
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
    let loudest = |bin| Levels::loudest(analyses.iter().map(|it| it.bins[bin]));
    Ok(text + "\n" + &chart::draw(&std::array::from_fn(loudest), *rate))
}

fn spectrum(arguments: &[&str]) -> Result<String, String> {
    let (limit, arguments) = match arguments {
        ["--all-frames", rest @ ..] | [rest @ .., "--all-frames"] => (usize::MAX, rest),
        _ => (FRAMES, arguments),
    };
    let signal = match arguments {
        [] => Signal::built_in(),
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

//! A FIR filter and a CIC decimator, whose bit growth the compiler works out.
//!
//!     cargo run --example filter                        # both, on a built-in signal
//!     cargo run --example filter -- fir samples.txt     # one sample a line; `-` is standard input
//!     cargo run --example filter -- cic --fraction-bits 16 samples.txt
//!
//! With `--fraction-bits F`, samples are fixed-point decimals: multiples of 2^-F. The file may have
//! comments and a heading, as NumPy, Octave and spreadsheets write them.

mod column;
#[path = "../common/mod.rs"]
mod common;
mod samples;
#[path = "../common/text.rs"]
mod text;

use widint::{Int, UInt, Wrapping, array, int, ty};

type Sample = Int<32>;

/// A low-pass filter with a gain of 256.
const TAPS: [Int<8>; 9] = int!(8; [-3, 0, 25, 64, 84, 64, 25, 0, -3]);

fn fir(input: &[Sample]) -> Vec<Int<44>> {
    let mut window = [Sample::ZERO; TAPS.len()];
    let step = |&sample| {
        window.rotate_right(1);
        window[0] = sample;
        // 32 + 8 bits for a product and 4 for nine of them. Any other return type is an error.
        array::dot(&window, &TAPS)
    };
    input.iter().map(step).collect()
}

const STAGES: usize = 4;
const RATE: usize = 7;
const DELAY: usize = 2;

/// Each stage has a gain of `RATE * DELAY`, so this type holds every output: an `Int<48>`.
type CicOutput = ty!(Sample * 14 * 14 * 14 * 14);

/// The integrators overflow, by design. The combs undo that, because the output itself fits.
fn cic(input: &[Sample]) -> Vec<CicOutput> {
    let zero = Wrapping(CicOutput::ZERO);
    let (mut integrators, mut combs) = ([zero; STAGES], [[zero; DELAY]; STAGES]);
    let mut output = Vec::new();
    for (time, &sample) in input.iter().enumerate() {
        if time % RATE == 0 {
            let combed = combs.iter_mut().fold(integrators[STAGES - 1], |value, history| {
                history.rotate_right(1);
                value - std::mem::replace(&mut history[0], value)
            });
            output.push(combed.0);
        }
        // As in hardware, each integrator adds what the one before it held on the last clock.
        for stage in (1..STAGES).rev() {
            integrators[stage] += integrators[stage - 1];
        }
        integrators[0] += sample;
    }
    output
}

/// A square wave at full scale, which is the hardest case for overflow.
fn built_in_signal() -> Vec<Sample> {
    UInt::<7>::range(..).map(|time| if time.bit(6) { Sample::MIN } else { Sample::MAX }).collect()
}

fn filter(arguments: &[&str]) -> Result<String, String> {
    const USAGE: &str = "usage: filter [fir|cic] [--fraction-bits F] [FILE|-]";
    let (kind, arguments) = match arguments {
        [] => {
            let input = built_in_signal();
            let (fir, cic) = (fir(&input), cic(&input));
            return Ok(format!(
                "A full-scale square wave of Int<32>\nFIR, Int<44>, the first 12: {:?}\nCIC, Int<{}>: {cic:?}\n",
                &fir[..12],
                CicOutput::BITS,
            ));
        }
        [kind @ ("fir" | "cic"), rest @ ..] => (*kind, rest),
        _ => return Err(USAGE.into()),
    };
    let (format, arguments) = match arguments {
        ["--fraction-bits", bits, rest @ ..] => (
            samples::Format(bits.parse().map_err(|error| format!("--fraction-bits: {error}"))?),
            rest,
        ),
        _ => (samples::Format(UInt::ZERO), arguments),
    };
    let input = match arguments {
        [] => built_in_signal(),
        [path] if !path.starts_with("--") => format.parse_lines(&text::read(path)?)?,
        _ => return Err(USAGE.into()),
    };
    Ok(match kind {
        "fir" => fir(&input).into_iter().map(|y| format.line(y.widen())).collect(),
        _ => cic(&input).into_iter().map(|y| format.line(y.widen())).collect(),
    })
}

fn main() -> std::process::ExitCode {
    common::run(filter)
}

#[cfg(test)]
mod tests;

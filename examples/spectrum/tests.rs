//! The spectrum's level and error, and WAV files of each kind.

use std::io::Cursor;

use hound::{SampleFormat, WavSpec, WavWriter};

use crate::dsp::Sample;
use crate::{analyse, built_in_signal, read_wav};

#[test]
fn tones_come_out_at_their_level_and_the_error_is_small() {
    let (powers, _) = analyse(&built_in_signal().samples).unwrap();
    // 3 kHz is bin 16, where a second-order Butterworth filter at 6 kHz has this gain.
    let ratio = (std::f64::consts::PI / 16.0).tan() / (std::f64::consts::PI / 8.0).tan();
    assert!((powers[16][0] * (1.0 + ratio.powi(4)) / 0.36 - 1.0).abs() < 1e-3);
    assert!(powers.iter().all(|[_, error]| *error < 1e-13));

    let square: Vec<_> =
        (0..512).map(|n| if n & 8 == 0 { Sample::MAX } else { Sample::MIN }).collect();
    assert!(analyse(&square).unwrap().0.iter().all(|[_, error]| *error < 1e-12));
    assert!(analyse(&square[..255]).unwrap_err().contains("needs 256"));
}

fn stereo(bits: u16, frames: &[[i32; 2]]) -> Vec<u8> {
    let spec = WavSpec {
        channels: 2,
        sample_rate: 8000,
        bits_per_sample: bits,
        sample_format: SampleFormat::Int,
    };
    let mut file = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut file, spec).unwrap();
    frames.as_flattened().iter().for_each(|&x| writer.write_sample(x).unwrap());
    writer.finalize().unwrap();
    file.into_inner()
}

#[test]
fn both_widths_have_the_same_full_scale() {
    let values = |file: &[u8]| Ok(read_wav(file)?.samples.iter().map(|x| x.to_f32()).collect());
    let short = stereo(16, &[[-32768, 1], [8192, 1]]);
    assert_eq!(values(&short), Ok::<Vec<_>, String>(vec![-1.0, 0.25]));
    assert_eq!(values(&stereo(24, &[[-1 << 23, 1], [1 << 21, 1]])), values(&short));

    assert!(values(&stereo(8, &[[0, 0]])).unwrap_err().contains("8-bit"));
    assert!(values(&short[..short.len() - 3]).is_err() && values(b"amount,price").is_err());
}

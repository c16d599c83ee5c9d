//! The spectrum's level and error, and WAV files of each kind.

use std::f64::consts::{PI, TAU};

use crate::levels::{Decibels, Levels, analyse};
use crate::signal::{Channel, Signal};
use crate::{FRAMES, report, wav};

fn decibels(level: Option<Decibels>) -> f64 {
    level.map_or(f64::NEG_INFINITY, |level| level.to_f64())
}

fn worst_error(bins: &[Levels]) -> f64 {
    decibels(Levels::loudest(bins.iter().copied()).error)
}

#[test]
fn tones_come_out_at_their_level_and_the_error_is_small() {
    let bins = analyse(&Signal::built_in().channels[0], FRAMES).bins;
    // 3 kHz is bin 16, where a second-order Butterworth filter at 6 kHz has this gain.
    let ratio = (PI / 16.0).tan() / (PI / 8.0).tan();
    let expected = 10.0 * (0.36 / (1.0 + ratio.powi(4))).log10();
    assert!((decibels(bins[16].signal) - expected).abs() < 0.004);
    assert!((-170.0..-130.0).contains(&worst_error(&bins)));

    let square: Vec<_> = (0..512).map(|n| if n & 8 == 0 { 1.0 } else { -1.0 }).collect();
    assert!(worst_error(&analyse(&wav::scale_floats(&square), FRAMES).bins) < -120.0);
}

/// 750 Hz at 48 kHz, which is bin 4. The filter passes it whole.
fn tone(level: f64, length: usize) -> Vec<f64> {
    (0..length).map(|n| level * (TAU * n as f64 / 64.0).sin()).collect()
}

fn chart(channels: &[Vec<f64>], limit: usize) -> String {
    let channels = channels.iter().map(|values| wav::scale_floats(values)).collect();
    report(&Signal { channels, rate: 48_000 }, limit).unwrap_or_else(|error| error)
}

#[test]
fn every_channel_counts() {
    for channels in [[0.0, 0.5], [0.5, -0.5], [0.5, 0.1]] {
        let text = chart(&channels.map(|level| tone(level, 512)), FRAMES);
        assert!(text.contains("peak -6.0 dB near 750 Hz") && text.contains("2 channels"), "{text}");
    }
    assert!(chart(&[vec![0.0; 512]], FRAMES).contains("silent"));
    assert!(chart(&[tone(0.5, 255)], FRAMES).contains("needs 256"));
}

#[test]
fn a_brief_sound_is_found_wherever_it_is() {
    // A tenth of the time at -6 dB has a mean of -16 dB.
    for start in [1000, 9000, 17_777] {
        let mut signal = vec![0.0; 20_480];
        signal[start..][..2048].copy_from_slice(&tone(0.5, 2048));
        for limit in [FRAMES, 4] {
            let text = chart(&[signal.clone()], limit);
            assert!(text.contains("peak -16.") && text.contains("near 750 Hz"), "{text}");
            assert_eq!(text.contains("left out"), limit == 4);
        }
    }
    let at_the_end = [vec![0.0; 512], tone(0.5, 127)].concat();
    assert!(chart(&[at_the_end], FRAMES).contains("near 750 Hz"));
}

#[test]
fn levels_outside_a_sample_s_range_are_not_clipped_or_lost() {
    for (level, peak) in [(10.0, "peak 20.0 dB"), (1e-8, "peak -160.0 dB")] {
        assert!(chart(&[tone(level, 512)], FRAMES).contains(peak));
        let bins = analyse(&wav::scale_floats(&tone(level, 512)), FRAMES).bins;
        assert!(decibels(bins[12].signal) < decibels(bins[4].signal) - 90.0, "a third harmonic");
    }
    assert!(chart(&[vec![0.5; 512]], FRAMES).contains("peak -3.0 dB near 0 Hz"));
}

fn chunk(name: &str, body: &[u8]) -> Vec<u8> {
    [name.as_bytes(), &(body.len() as u32).to_le_bytes(), body, &[0][..body.len() % 2]].concat()
}

/// A `fmt ` chunk for 8 kHz, which is extensible if it has a number of `valid` bits.
fn format(code: u16, channels: u16, bits: u16, valid: Option<u16>) -> Vec<u8> {
    let block = channels * bits.div_ceil(8);
    let mut words = vec![code, channels, 8000, 0, 8000 * block, 0, block, bits];
    if let Some(valid) = valid {
        words[0] = 0xFFFE;
        words.extend([22, valid, 0, 0, code, 0, 0, 0x10, 0x80, 0xAA00, 0x3800, 0x719B]);
    }
    chunk("fmt ", &words.into_iter().flat_map(u16::to_le_bytes).collect::<Vec<_>>())
}

fn read(chunks: &[&[u8]]) -> Result<Vec<Vec<f64>>, String> {
    let signal = wav::read(&chunk("RIFF", &[b"WAVE", &chunks.concat()[..]].concat()))?;
    let values = |Channel { samples, exponent }: Channel| {
        samples.iter().map(|x| x.to_f64() * f64::from(exponent).exp2()).collect()
    };
    Ok(signal.channels.into_iter().map(values).collect())
}

/// -1 and 0.25 in 16 bits.
const SAMPLES: [u8; 4] = [0, 0x80, 0, 0x20];

#[test]
fn every_encoding_has_the_same_full_scale() {
    let cases: [(u16, u16, u16, &[u8]); 8] = [
        (1, 8, 8, &[0, 0xA0]),
        (1, 16, 16, &SAMPLES),
        (1, 24, 20, &[0, 0, 0x80, 0, 0, 0x20]),
        (1, 24, 24, &[0, 0, 0x80, 0, 0, 0x20]),
        (1, 32, 24, &[0, 0, 0, 0x80, 0, 0, 0, 0x20]),
        (1, 32, 32, &[0, 0, 0, 0x80, 0, 0, 0, 0x20]),
        (3, 32, 32, &[-1.0, 0.25].map(f32::to_le_bytes).concat()),
        (3, 64, 64, &[-1.0, 0.25].map(f64::to_le_bytes).concat()),
    ];
    for (code, bits, valid, samples) in cases {
        let data = chunk("data", samples);
        assert_eq!(read(&[&format(code, 1, bits, None), &data]).unwrap(), [[-1.0, 0.25]]);
        assert_eq!(read(&[&format(code, 1, bits, Some(valid)), &data]).unwrap(), [[-1.0, 0.25]]);
    }
    let stereo = read(&[&format(1, 2, 16, None), &chunk("data", &SAMPLES)]);
    assert_eq!(stereo.unwrap(), [[-1.0], [0.25]]);
}

#[test]
fn quiet_32_bit_samples_keep_their_low_bits() {
    for raw in [[1, -3], [65_535, -65_535], [0, -1]] {
        let data = chunk("data", &raw.map(i32::to_le_bytes).concat());
        let values = raw.map(|raw| f64::from(raw) / 2f64.powi(31));
        assert_eq!(read(&[&format(1, 1, 32, None), &data]).unwrap(), [values]);
    }
}

#[test]
fn other_chunks_and_unknown_sizes_are_read() {
    let (mono, data, odd) =
        (format(1, 1, 16, None), chunk("data", &SAMPLES), chunk("LIST", b"abc"));
    let piped = |size: u32| [b"data", &size.to_le_bytes()[..], &SAMPLES].concat();
    let sizes = chunk("ds64", &[0, 4, 2].map(u64::to_le_bytes).concat());
    let files: [&[&[u8]]; 8] = [
        &[&odd, &mono, &odd, &data, &odd, &odd],
        &[&mono, &odd[..11], &data],
        &[&mono, &data, b"ID3\x04\0\0\0\0\x01\x7F"],
        &[&mono, &piped(0x7FFF_F000)],
        &[&mono, &piped(u32::MAX)],
        &[&mono, &piped(0)],
        &[&sizes, &mono, &piped(u32::MAX), &odd],
        &[&format(1, 1, 8, None), b"data\0\xF0\xFF\x7F\0\xA0"],
    ];
    for chunks in files {
        assert_eq!(read(chunks).unwrap(), [[-1.0, 0.25]], "{chunks:?}");
    }
    let padded = read(&[&format(1, 1, 8, None), b"data\0\xF0\xFF\x7F\xA0\0"]);
    assert_eq!(padded.unwrap(), [[0.25]]);
}

#[test]
fn a_bad_file_gets_its_cause() {
    let (mono, data) = (format(1, 1, 16, None), chunk("data", &SAMPLES));
    let cases: [(&[&[u8]], &str); 12] = [
        (&[&mono, &data[..10]], "gives 4 bytes of samples, but it has 2"),
        (&[&mono[..20]], "cut short in its `fmt ` chunk"),
        (&[&mono], "ends before its `data` chunk"),
        (&[&data], "no `fmt ` chunk"),
        (&[&mono, &data, &SAMPLES.repeat(3)], "12 bytes follow"),
        (&[&mono, &data, &chunk("RIFF", b"WAVE")], "two files joined"),
        (&[&mono, &chunk("data", &[1, 2, 3])], "not a multiple of 2"),
        (&[&format(7, 1, 8, None), &data], "format 0x0007"),
        (&[&format(1, 0, 16, None), &data], "0 channels"),
        (&[&format(1, 1, 16, Some(24)), &data], "24 of 16 bits"),
        (&[&format(1, 1, 32, Some(24)), &chunk("data", &[1, 2, 3, 0])], "low bytes"),
        (&[&format(3, 1, 32, None), &chunk("data", &[0xFF; 4])], "sample 1 of channel 1 is NaN"),
    ];
    for (chunks, why) in cases {
        let error = read(chunks).expect_err(why);
        assert!(error.contains(why), "{error}");
    }
    assert!(wav::read(b"amount,price").is_err_and(|error| error.contains("not a WAV file")));
}

//! A spectrum as text.

use widint::{UInt, fit};

use crate::dsp::LEN;
use crate::levels::{Decibels, Levels};

const COLUMNS: usize = 64;

/// Draws the level of the signal and of the error in each bin.
pub fn draw(bins: &[Levels; LEN / 2], rate: u32) -> String {
    let peak = |bins: &[Levels]| Levels::loudest(bins.iter().copied());
    let columns = bins.chunks(bins.len() / COLUMNS).map(peak);
    let mut text = String::from("  dB\n");
    for row in (-170..=0).rev().step_by(10) {
        let reaches = |level: Option<Decibels>| level.is_some_and(|level| level >= row - 5);
        let mark = |column: Levels| match (reaches(column.signal), reaches(column.error)) {
            (_, true) => '░',
            (true, false) => '█',
            (false, false) => ' ',
        };
        text += format!("{row:4} │{}", columns.clone().map(mark).collect::<String>()).trim_end();
        text.push('\n');
    }
    let ticks: String = (0..4).map(|k| format!("{:<16}", u64::from(rate) * k / 8)).collect();
    let loudest = UInt::<7>::range(..).max_by_key(|&bin| bins[bin].signal).unwrap_or_default();
    let hertz: u32 = fit!(rate * loudest / const { LEN }, HalfEven);
    let show = |level: Option<Decibels>| level.map_or("-inf".into(), |level| format!("{level:.1}"));
    format!(
        "{text}     └{}\n      {ticks}Hz\n\n█ spectrum, peak {} dB near {hertz} Hz    ░ error against f64, peak {} dB\n",
        format!("┬{}", "─".repeat(15)).repeat(4),
        show(peak(bins).signal),
        show(peak(bins).error),
    )
}

//! A spectrum as text.

const COLUMNS: usize = 64;

/// Draws the power of the signal and of the error in each bin, in decibels of a full-scale sine.
pub fn draw(powers: &[[f64; 2]], rate: u32) -> String {
    let peak = |bins: &[[f64; 2]], k: usize| {
        10.0 * bins.iter().map(|bin| bin[k]).fold(0.0, f64::max).log10()
    };
    let columns = powers.chunks(powers.len() / COLUMNS);
    let mut text = String::from("  dB\n");
    for level in (-170..=0).rev().step_by(10) {
        let reaches = |bins, k| peak(bins, k) >= f64::from(level - 5);
        let mark = |bins| match (reaches(bins, 0), reaches(bins, 1)) {
            (_, true) => '░',
            (true, false) => '█',
            (false, false) => ' ',
        };
        text += format!("{level:4} │{}", columns.clone().map(mark).collect::<String>()).trim_end();
        text.push('\n');
    }
    let ticks: String = (0..4).map(|k| format!("{:<16}", u64::from(rate) * k / 8)).collect();
    let loudest = (0..powers.len()).max_by(|&a, &b| powers[a][0].total_cmp(&powers[b][0]));
    let hertz = f64::from(rate) * loudest.unwrap_or(0) as f64 / (2 * powers.len()) as f64;
    format!(
        "{text}     └{}\n      {ticks}Hz\n\n█ spectrum, peak {:.1} dB near {hertz:.0} Hz    ░ error against f64, peak {:.1} dB\n",
        format!("┬{}", "─".repeat(15)).repeat(4),
        peak(powers, 0),
        peak(powers, 1),
    )
}

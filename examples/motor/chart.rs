//! A step response as text.

const COLUMNS: usize = 60;
/// The rows from zero to the target.
const ROWS: i32 = 12;

/// Draws the d and q currents of each period, over a run of this many milliseconds.
pub fn draw(currents: &[[f64; 2]], target: f64, milliseconds: f64) -> String {
    let row_height = target.abs() / f64::from(ROWS);
    let row_of = |amperes: f64| (amperes / row_height).round() as i32;
    let columns: Vec<[i32; 2]> = (0..COLUMNS)
        .map(|column| currents[column * currents.len() / COLUMNS].map(row_of))
        .collect();
    let rows = columns.iter().flatten().copied().chain([row_of(target)]);
    let (bottom, top) = rows.fold((0, 0), |(low, high), row| (row.min(low), row.max(high)));

    let mut text = String::from("     A\n");
    for row in (bottom..=top).rev() {
        let mark = |&[d, q]: &[i32; 2]| match row {
            _ if row == q => '●',
            _ if row == d => '○',
            _ if row == row_of(target) => '┄',
            _ => ' ',
        };
        let line: String = columns.iter().map(mark).collect();
        text += format!("{:6.2} │{line}", f64::from(row) * row_height).trim_end();
        text.push('\n');
    }
    let ticks: String =
        (0..6).map(|k| format!("{:<10.1}", milliseconds * f64::from(k) / 6.0)).collect();
    let axis = format!("┬{}", "─".repeat(9)).repeat(6);
    format!("{text}       └{axis}\n        {ticks}ms\n\n● q, the torque    ○ d    ┄ target\n")
}

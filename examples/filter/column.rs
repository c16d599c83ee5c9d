//! One column of values, as NumPy, Octave and spreadsheets write it.
//!
//! A sample that is skipped shifts all the later ones, so a line is skipped only if it cannot be one.

use crate::text::quote;

/// Each value, after the number of its line. Comments, empty lines and a heading are left out.
pub fn values(text: &str) -> Result<Vec<(usize, &str)>, String> {
    let (mut values, mut octave, mut is_first) = (Vec::new(), Octave::default(), true);
    for (source, line) in text.lines().map(str::trim).zip(1..) {
        let fault = |why: &str| format!("line {line}, {}: {why}", quote(source));
        if octave.describes(source, line).map_err(fault)? {
            continue;
        }
        let content = without_comment(source).trim_end_matches([',', ';', ' ', '\t']);
        if content.is_empty() {
            if source.starts_with([',', ';']) {
                return Err(fault("the sample is missing"));
            }
            continue;
        }
        let unquoted = ['"', '\''].iter().find_map(|&q| content.strip_prefix(q)?.strip_suffix(q));
        let value = unquoted.unwrap_or(content).trim();
        let is_one_field = unquoted.is_some_and(|inside| !inside.contains('"'))
            || !value.contains([',', ';', '\t']);
        if std::mem::take(&mut is_first) && is_heading(value) {
            if is_one_field {
                continue;
            }
            return Err(fault("there are several columns; keep only the one with the samples"));
        }
        if value.is_empty() {
            return Err(fault("the sample is missing"));
        }
        if value.contains([',', ';', '\t', ' ']) {
            return Err(fault("expected one sample a line, with `.` as its decimal mark"));
        }
        values.push((line, value));
    }
    match octave.length {
        Some((line, length)) if length != values.len() => {
            Err(format!("line {line} announces {length} samples, but there are {}", values.len()))
        }
        _ => Ok(values),
    }
}

/// A comment is a line that starts with `#` or `%`, or the rest of a line from a `#` after a space.
/// What a spreadsheet shows in place of a number, such as `#N/A` or `#DIV/0!`, is not a comment.
fn without_comment(line: &str) -> &str {
    const ERRORS: [&str; 8] =
        ["#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!", "#SPILL!"];
    if line.starts_with(['#', '%']) && !ERRORS.iter().any(|error| line.starts_with(error)) {
        return "";
    }
    let mut starts = line.match_indices('#').map(|(at, _)| &line[..at]);
    starts.find(|before| before.ends_with(char::is_whitespace)).unwrap_or(line)
}

/// Whether this is a name, and neither a missing sample nor a mistyped one such as `O.5`.
fn is_heading(text: &str) -> bool {
    const VALUES: [&str; 7] = ["na", "n/a", "null", "none", "nil", "true", "false"];
    let is_mistyped = text.contains(|c: char| c.is_ascii_digit())
        && text.replace(['O', 'o', 'l'], "0").parse::<f64>().is_ok();
    // `f64` reads each spelling of NaN and infinity.
    let is_value = text.parse::<f64>().is_ok() || VALUES.contains(&text.to_lowercase().as_str());
    text.starts_with(char::is_alphabetic) && !is_mistyped && !is_value && !text.contains('=')
}

/// What the comments from Octave's `save` say of the values under them.
#[derive(Default)]
struct Octave {
    name_line: Option<usize>,
    has_variable: bool,
    awaits_sizes: bool,
    /// The line that gives the number of values, and that number.
    length: Option<(usize, usize)>,
}

impl Octave {
    /// Whether this line describes a variable. Only one variable, of one column, is a signal.
    fn describes(&mut self, source: &str, line: usize) -> Result<bool, &'static str> {
        const SHAPE: &str = "expected one column of numbers; save the variable as `x(:)`";
        if std::mem::take(&mut self.awaits_sizes) {
            let sizes =
                source.split_whitespace().map(str::parse).collect::<Result<Vec<usize>, _>>();
            let Ok([length, 1] | [1, length]) = sizes.as_deref() else { return Err(SHAPE) };
            self.length = Some((line, *length));
            return Ok(true);
        }
        match source.strip_prefix("# ").and_then(|comment| comment.split_once(": ")) {
            Some(("name", _)) => self.name_line = Some(line),
            Some(("type", kind)) if self.name_line == Some(line - 1) => {
                if std::mem::replace(&mut self.has_variable, true) {
                    return Err("a second variable starts here; save only the samples");
                } else if kind.contains("string") || kind.contains("range") {
                    return Err(SHAPE);
                }
            }
            _ if !self.has_variable => return Ok(false),
            Some(("rows", rows)) => self.length = rows.parse().ok().map(|rows| (line, rows)),
            Some(("columns", columns)) if columns != "1" => return Err(SHAPE),
            Some(("ndims", _)) => self.awaits_sizes = true,
            _ => return Ok(false),
        }
        Ok(true)
    }
}

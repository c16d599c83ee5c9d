//! Samples as text, one a line. Fractions are converted exactly or refused, never rounded.

use std::io::Read;

use widint::{Int, UInt, exact, uint};

use crate::Sample;

/// The text of a file or of standard input: UTF-8, or UTF-16 with a byte-order mark.
pub fn read(path: &str) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = match path {
        "-" => std::io::stdin().read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
    };
    read.map_err(|error| format!("cannot read {path}: {error}"))?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| odd.is_empty())
    };
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).ok(),
    };
    let text = text.ok_or_else(|| format!("{path} is not UTF-8 text"))?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

/// How many bits of a sample lie below the point.
#[derive(Clone, Copy)]
pub struct Format(pub UInt<5>);

impl Format {
    pub fn parse_lines(self, text: &str) -> Result<Vec<Sample>, String> {
        let text = text.replace("\r\n", "\n");
        let lines =
            text.split(['\n', '\r']).map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
        let parse = |(line, number)| {
            self.parse(line).map_err(|why| format!("line {number}, {line:?}: {why}"))
        };
        let samples = lines.map(parse).collect::<Result<Vec<_>, _>>()?;
        if samples.is_empty() { Err("the input has no samples".into()) } else { Ok(samples) }
    }

    fn parse(self, text: &str) -> Result<Sample, String> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err("expected only digits after the decimal point".into());
        }
        let inexact =
            || format!("not a multiple of 2^-{}; set --fraction-bits to match the data", self.0);
        let _ = Sample::from_str_radix(whole, 10).map_err(|error| error.to_string())?;
        let fraction = fraction.trim_end_matches('0');
        if self.0 < fraction.len() {
            return Err(inexact());
        }
        let digits = Int::<160>::from_str_radix(&format!("{whole}{fraction}"), 10)
            .map_err(|error| error.to_string())?;
        let scaled = digits * uint!(32; 1).unbounded_shl(self.0);
        match scaled.div_rem(uint!(104; 10).wrapping_pow(fraction.len())) {
            (value, rest) if rest == 0 => {
                value.narrow().map_err(|error| format!("once scaled, {error}"))
            }
            _ => Err(inexact()),
        }
    }

    pub fn line(self, value: Int<64>) -> String {
        let (sign, size) = (if value < 0 { "-" } else { "" }, value.abs());
        let (whole, fraction) = (size >> self.0, size.low_bits(self.0.into()));
        // k / 2^F is k * 5^F / 10^F.
        let digits = exact!(fraction * uint!(72; 5).wrapping_pow(self.0));
        let text = format!("{sign}{whole}.{digits:0width$}", width = self.0.into());
        format!("{}\n", text.trim_end_matches('0').trim_end_matches('.'))
    }
}

#[test]
fn fixed_point_text_is_exact() {
    let format = Format(uint!(5; 16));
    let samples =
        format.parse_lines("0\r\n\r\n -0.5 \r\n100\n0.0000152587890625000\n-32768\n").unwrap();
    assert_eq!(samples, [0, -32768, 6_553_600, 1, i32::MIN]);
    let lines: String = samples.iter().map(|x| format.line(x.widen())).collect();
    assert_eq!(lines, "0\n-0.5\n100\n0.0000152587890625\n-32768\n");
    for (text, why) in [
        ("1\n0.1", "line 2"),
        ("1,5", "comma"),
        ("32768", "out of range"),
        ("1.5e3", "only digits"),
        ("", "no samples"),
    ] {
        assert!(format.parse_lines(text).unwrap_err().contains(why), "{text}");
    }
}

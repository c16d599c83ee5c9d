//! Samples as text, one a line. Fractions are converted exactly or refused, never rounded.

use widint::{Fixed, Int, ParseReason, RoundMode, UInt, fit};

use crate::Sample;

/// A type's places are fixed at compile time, so text is read with the most that a format can have.
type Exact = Fixed<Int<63>, 31>;

/// How many bits of a sample lie below the point.
#[derive(Clone, Copy)]
pub struct Format(pub UInt<5>);

impl Format {
    pub fn parse_lines(self, text: &str) -> Result<Vec<Sample>, String> {
        let lines = text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
        let parse = |(line, number)| {
            self.parse(line).map_err(|why| format!("line {number}, {line:?}: {why}"))
        };
        let samples = lines.map(parse).collect::<Result<Vec<_>, _>>()?;
        if samples.is_empty() { Err("the input has no samples".into()) } else { Ok(samples) }
    }

    fn parse(self, text: &str) -> Result<Sample, String> {
        let inexact =
            || format!("not a multiple of 2^-{}; set --fraction-bits to match the data", self.0);
        let value = text.parse::<Exact>().map_err(|error| match error.reason() {
            ParseReason::TooManyPlaces => inexact(),
            _ => error.to_string(),
        })?;
        let scaled = value * fit!(UInt<32>; 1 << self.0);
        let sample = scaled.to_integer(RoundMode::Floor);
        if scaled != sample {
            return Err(inexact());
        }
        sample.narrow().map_err(|error| format!("once scaled, {error}"))
    }

    pub fn line(self, value: Int<64>) -> String {
        let step = Fixed::<UInt<32>, 31>::from_raw(fit!((1 << 31) >> self.0));
        format!("{}\n", step * value)
    }
}

#[test]
fn fixed_point_text_is_exact() {
    let format = Format(widint::uint!(5; 16));
    let text =
        crate::text::decode(b"0\r\n\r\n -0.5 \r1e2\n0.0000152587890625000\n-32768\n").unwrap();
    let samples = format.parse_lines(&text).unwrap();
    assert_eq!(samples, [0, -32768, 6_553_600, 1, i32::MIN]);
    let lines: String = samples.iter().map(|x| format.line(x.widen())).collect();
    assert_eq!(lines, "0\n-0.5\n100\n0.0000152587890625\n-32768\n");
    for (text, why) in [
        ("1\n0.1", "line 2"),
        ("0.00000762939453125", "not a multiple of 2^-16"),
        ("1,5", "comma"),
        ("32768", "out of range"),
        ("1.0x5", "invalid digit 'x'"),
        ("", "no samples"),
    ] {
        assert!(format.parse_lines(text).unwrap_err().contains(why), "{text}");
    }
}

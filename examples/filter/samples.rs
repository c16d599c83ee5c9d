//! Samples as text, one a line. Fractions are converted exactly or refused, never rounded.

use widint::{Fixed, Int, ParseReason, RoundMode, UInt, fit};

use crate::text::quote;
use crate::{Sample, column};

/// A type's places are fixed at compile time, so text is read with the most that a format can have.
type Exact = Fixed<Int<63>, 31>;

/// How many bits of a sample lie below the point.
#[derive(Clone, Copy)]
pub struct Format(pub UInt<5>);

impl Format {
    pub fn parse_lines(self, text: &str) -> Result<Vec<Sample>, String> {
        let parse = |(line, value): (usize, &str)| {
            self.parse(&value.replace('−', "-"))
                .map_err(|why| format!("line {line}, {}: {why}", quote(value)))
        };
        let samples =
            column::values(text)?.into_iter().map(parse).collect::<Result<Vec<_>, _>>()?;
        if samples.is_empty() { Err("the input has no samples".into()) } else { Ok(samples) }
    }

    fn parse(self, text: &str) -> Result<Sample, String> {
        let inexact =
            || format!("not a multiple of 2^-{}; set --fraction-bits to match the data", self.0);
        let value = text.parse::<Exact>().or_else(|error| match error.reason() {
            ParseReason::TooManyPlaces => printed_float(text).ok_or_else(inexact),
            _ => Err(error.to_string()),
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

/// The value of an `f64` that was printed with enough digits to identify it, but not with all of
/// them. NumPy writes 19 digits, and a sample can have 31.
fn printed_float(text: &str) -> Option<Exact> {
    let digits = |text: &str| -> String {
        let mantissa = text.chars().take_while(|c| !matches!(c, 'e' | 'E'));
        mantissa.filter(char::is_ascii_digit).skip_while(|&c| c == '0').collect()
    };
    let (float, written) = (text.parse::<f64>().ok()?, digits(text));
    let places = written.len().checked_sub(1).filter(|&places| places < 31)?;
    let value = Exact::from_float(float, RoundMode::Floor)?;
    (value.to_f64() == float && digits(&format!("{float:.places$e}")) == written).then_some(value)
}

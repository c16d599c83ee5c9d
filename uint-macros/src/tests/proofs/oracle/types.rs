//! The type of an operand or a target.

use std::fmt;

use num_bigint::BigInt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub signed: bool,
    pub bits: u32,
    /// 0 for an integer.
    pub radix: u8,
    pub places: u32,
    /// The ends of a `Ranged`.
    pub range: Option<(i128, i128)>,
}

impl Type {
    pub const fn integer(signed: bool, bits: u32) -> Self {
        Self { signed, bits, radix: 0, places: 0, range: None }
    }

    /// The raw integer of 1.
    pub fn one(&self) -> BigInt {
        BigInt::from(self.radix).pow(self.places)
    }

    /// The least and the greatest raw integer.
    pub fn ends(&self) -> [BigInt; 2] {
        if let Some((lo, hi)) = self.range {
            return [lo, hi].map(|end| end * self.one());
        }
        let least = -(BigInt::from(self.signed) << (self.bits - 1));
        [least.clone(), least + (BigInt::from(1) << self.bits) - 1]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { signed, bits, radix, places, range } = *self;
        let raw = format!("{}<{bits}>", if signed { "Int" } else { "UInt" });
        let whole = match radix {
            0 if range.is_none() && matches!(bits, 8 | 16 | 32 | 64 | 128) => {
                format!("{}{bits}", if signed { 'i' } else { 'u' })
            }
            0 => raw,
            2 => format!("Fixed<{raw}, {places}>"),
            _ => format!("Decimal<{raw}, {places}>"),
        };
        match range {
            Some((lo, hi)) => write!(f, "Ranged<{whole}, {lo}, {hi}>"),
            None => f.write_str(&whole),
        }
    }
}

/// `digits / 10^places`, with every place.
pub fn decimal(digits: &BigInt, places: u32) -> String {
    let places = places as usize;
    let size = format!("{:01$}", digits.magnitude(), places + 1);
    let (whole, fraction) = size.split_at(size.len() - places);
    let (sign, point) = (if *digits < BigInt::ZERO { "-" } else { "" }, &"."[..places.min(1)]);
    format!("{sign}{whole}{point}{fraction}")
}

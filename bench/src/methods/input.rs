//! The values that the methods are timed on.

use std::fmt::Debug;
use std::str::FromStr;

use num_bigint::BigInt;
use rand::RngExt;

use crate::harness::{random, rng};

/// Few enough to stay in the first-level cache.
const COUNT: usize = 32;

/// What a method needs of its operands. A small value has under half the bits, and at most 60.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    Any,
    /// As `Any`, and in wide types also factors of half the width.
    Factors,
    /// `b` is not zero, and half as long as `a`.
    Divisor,
    Positive,
    /// `a` to the power `n` fits.
    Power,
    /// `b` is `a + 100`.
    Span,
}

/// One input, in no library's type.
pub struct Sample {
    a: BigInt,
    b: BigInt,
    n: u32,
    bits: usize,
}

/// The operands `a` and `b`, a count `n` below the width, and `a` in other forms.
pub struct Input<T> {
    pub a: T,
    pub b: T,
    pub n: u32,
    /// The low 64 bits.
    pub word: i64,
    /// At most 2<sup>126</sup>, and with a fraction if it is small.
    pub float: f64,
    pub single: f32,
    pub decimal: &'static str,
    pub hex: &'static str,
    pub little: &'static [u8],
    pub big: &'static [u8],
}

impl Values {
    pub fn samples(self, signed: bool, bits: usize) -> Vec<(&'static str, Vec<Sample>)> {
        let (full, small) = (bits - usize::from(signed), (bits / 2 - 1).min(60));
        let mut sizes = vec![("full", full), ("small", small)];
        if bits > 128 && matches!(self, Self::Factors | Self::Divisor) {
            sizes.insert(1, ("half", full / 2));
        }
        let rng = &mut rng();
        let mut sample = |size: usize| {
            let mut draw = |size| {
                let x = BigInt::from(random(rng, size)).max(1.into());
                if signed && self != Self::Positive && rng.random() { -x } else { x }
            };
            let (a, b) = match self {
                Self::Divisor => (draw(size), draw(size / 2)),
                Self::Power => (draw(size.div_ceil(7)), draw(1)),
                Self::Span => (draw(size - 1), draw(1)),
                _ => (draw(size), draw(size)),
            };
            let b = if self == Self::Span { &a + 100 } else { b };
            let counts = if self == Self::Power { 1..6 } else { 1..size as u32 };
            Sample { a, b, n: rng.random_range(counts), bits }
        };
        sizes
            .into_iter()
            .map(|(name, size)| (name, (0..COUNT).map(|_| sample(size)).collect()))
            .collect()
    }
}

impl<T: FromStr<Err: Debug>> Input<T> {
    #[inline(never)]
    pub fn all(samples: &[Sample]) -> Vec<Self> {
        let input = |sample: &Sample| {
            let Input { n, word, float, single, decimal, hex, little, big, .. } = sample.forms();
            let (a, b) = (decimal.parse().unwrap(), sample.b.to_string().parse().unwrap());
            Self { a, b, n, word, float, single, decimal, hex, little, big }
        };
        samples.iter().map(input).collect()
    }
}

impl Sample {
    fn forms(&self) -> Input<()> {
        let mut little = self.a.to_signed_bytes_le();
        little.resize(self.bits / 8, if self.a < BigInt::ZERO { 0xFF } else { 0 });
        let word = u64::try_from(&self.a & BigInt::from(u64::MAX)).unwrap() as i64;
        let top = i128::try_from(&self.a >> self.a.bits().saturating_sub(125)).unwrap();
        let float = top as f64 * 1.3;
        Input {
            a: (),
            b: (),
            n: self.n,
            word,
            float,
            single: float as f32,
            decimal: self.a.to_string().leak(),
            hex: self.a.to_str_radix(16).leak(),
            big: little.iter().rev().copied().collect::<Vec<_>>().leak(),
            little: little.leak(),
        }
    }
}

//! Formats described at run time, and their values as `num-rational`'s fractions.

use num_bigint::BigInt;
use widint::scaled::{Radix, Scale};
use widint::{Integer, RoundMode, Scaled, Sign, Width};

use crate::common::rounding::rounded;
use crate::common::{Type, make, typed};

pub type Fraction = num_rational::Ratio<BigInt>;
pub type Value<S, W, R, P> = Scaled<Integer<S, W>, R, P>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Format {
    pub raw: Type,
    pub radix: u32,
    pub places: u32,
}

pub fn power(radix: u32, exponent: u32) -> BigInt {
    BigInt::from(radix).pow(exponent)
}

impl Format {
    pub fn of<S: Sign, W: Width, R: Radix, P: Scale>() -> Self {
        Self { raw: Type::of::<S, W>(), radix: R::RADIX, places: P::PLACES }
    }

    pub fn unit(self) -> BigInt {
        power(self.radix, self.places)
    }

    pub fn value(self, raw: &BigInt) -> Fraction {
        Fraction::new(raw.clone(), self.unit())
    }

    /// The raw integer for `x`, whatever its size.
    pub fn round(self, x: &Fraction, mode: RoundMode) -> BigInt {
        rounded(&(x.numer() * self.unit()), x.denom(), mode)
    }

    /// Every raw integer up to `all_below` bits; otherwise the extremes, some random ones, and
    /// those around a tie for each number of places that may be dropped.
    pub fn raws(self, all_below: u32) -> Vec<BigInt> {
        if self.raw.bits < all_below {
            return (0..1 << self.raw.bits).map(|k| self.raw.min() + k).collect();
        }
        let mut raws = self.raw.values(3);
        for k in [1, self.places / 2, self.places] {
            let step = power(self.radix, k);
            let tie: BigInt = self.raw.max() / 3 / &step * &step + &step / 2;
            raws.extend([&tie - 1, &tie + 0, &tie + 1, &tie + step, -tie]);
        }
        raws.retain(|raw| self.raw.holds(raw));
        raws
    }

    /// The raw type once it has at least that many places.
    pub fn raised(self, places: u32) -> Type {
        let factor = power(self.radix, places.saturating_sub(self.places));
        Type { bits: self.raw.bits + (factor - 1u8).bits() as u32, ..self.raw }
    }
}

pub fn scaled<S: Sign, W: Width, R: Radix, P: Scale>(raw: &BigInt) -> Value<S, W, R, P> {
    Scaled::from_raw(make(raw))
}

/// The format and the raw integer.
pub fn parts<S: Sign, W: Width, R: Radix, P: Scale>(x: Value<S, W, R, P>) -> (Format, BigInt) {
    (Format::of::<S, W, R, P>(), typed(x.raw()).1)
}

pub fn fraction<S: Sign, W: Width, R: Radix, P: Scale>(x: Value<S, W, R, P>) -> Fraction {
    let (format, raw) = parts(x);
    format.value(&raw)
}

/// Calls `$check` with a value of each type, and any number of places.
macro_rules! for_formats {
    ($check:ident: $($T:ty $(, $U:ty)? $(=> $g:literal)?;)*) => {{
        $($check(<$T>::ZERO $(, <$U>::ZERO)? $(, widint::scaled::Places::<$g>)?);)*
    }};
}

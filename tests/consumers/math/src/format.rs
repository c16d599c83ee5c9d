//! A fixed-point type as data, and its values as raw `BigInt`s.

use num_bigint::BigInt;
use widint::scaled::{Radix, Scale};
use widint::{Integer, Ranged, Scaled, Sign, Width};

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub signed: bool,
    pub bits: u32,
    pub radix: u32,
    pub places: u32,
}

impl Format {
    /// The raw integer of 1.
    pub fn unit(self) -> BigInt {
        BigInt::from(self.radix).pow(self.places)
    }

    pub fn min(self) -> BigInt {
        -(BigInt::from(self.signed) << (self.bits - 1))
    }

    pub fn max(self) -> BigInt {
        (BigInt::from(1) << (self.bits - u32::from(self.signed))) - 1
    }

    pub fn has(self, raw: &BigInt) -> bool {
        self.min() <= *raw && *raw <= self.max()
    }

    /// The width or the bits of the places, whichever is more.
    pub fn size(self) -> usize {
        self.unit().bits().max(self.bits.into()) as usize
    }

    pub fn all(self) -> impl Iterator<Item = BigInt> {
        (0..1u32 << self.bits).map(move |k| self.min() + k)
    }
}

pub trait Erased: Copy {
    const FORMAT: Format;
    fn from_big(raw: &BigInt) -> Self;
    fn to_big(self) -> BigInt;
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Erased for Scaled<Integer<S, W>, R, P> {
    const FORMAT: Format =
        Format { signed: S::SIGNED, bits: W::BITS, radix: R::RADIX, places: P::PLACES };

    fn from_big(raw: &BigInt) -> Self {
        Self::from_raw(Integer::try_from(raw).unwrap())
    }

    fn to_big(self) -> BigInt {
        self.raw().into()
    }
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Erased for Ranged<Scaled<Integer<S, W>, R, P>, -1, 1> {
    const FORMAT: Format = Scaled::<Integer<S, W>, R, P>::FORMAT;

    fn from_big(_: &BigInt) -> Self {
        unreachable!("a sine is only ever a result")
    }

    fn to_big(self) -> BigInt {
        self.value().to_big()
    }
}

//! Powers of e and of 2, into a type that the caller chooses.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{Shape, length, magnitude, times};
use super::factors::is_multiple;
use crate::integer::rounding::mode::RoundMode;
use crate::math::error::MathError;
use crate::math::kernels::power::{error, exp2_minus_one};
use crate::math::real::constant::Constant;
use crate::math::real::mixed::Mixed;
use crate::math::tables::{LOG2_10, LOG2_E};
use crate::math::ziv::boundary::{Boundary, order};
use crate::math::ziv::estimate::{Estimate, noise};
use crate::math::ziv::ladder::Ladder;
use crate::scaled::arithmetic::{add, const_mul};
use crate::scaled::convert::{Format, Spelled, make};
use crate::scaled::term::{Term, raw_of};
use crate::storage::integer::{Integer, UInt};
use crate::typelevel::sign::Signed;
use crate::typelevel::{Bits, Plus, Width};

/// A width with room for a signed result of up to twice what the format `F` holds, and a carry.
pub(super) type Roomy<F> = Plus<<F as Format>::Width, Bits<3>>;
pub(super) type BoundaryOf<F> = Boundary<Roomy<F>, <F as Format>::Radix, <F as Format>::Scale>;

/// The `F` with this raw integer.
#[inline(always)]
pub(super) const fn stored<F: Format>(raw: Integer<Signed, Roomy<F>>) -> Result<F, MathError> {
    match raw.checked() {
        Some(raw) => Ok(make(raw)),
        None => Err(MathError::Overflow),
    }
}

/// The ladder for results of the format `F`, when the exponent costs up to `more` bits. The precision
/// that a result needs grows with its size, so the ladder starts at that for a result near 1.
pub(super) const fn ladder<F: Format>(more: u32, operands: u32) -> Ladder {
    let (width, places) = (F::Width::BITS, Shape::<Spelled<F>>::PLACE_BITS);
    Ladder::new(if places < width { places } else { width }, width + more, operands)
}

/// A magnitude that `F` cannot hold, or else one above zero and below half its last place.
#[inline]
pub(super) const fn beyond<F: Format>(negative: bool, large: bool) -> Estimate<Roomy<F>> {
    let too_large = const { UInt::<1>::MAX.raw_shl(F::Width::BITS + 1) };
    Estimate::above(negative, if large { too_large } else { Integer::ZERO })
}

/// The bits of noise in [`two_to_the`], if its exponent is out by less than `exponent_error` ulps.
///
/// The places add 2 to that. The power's slope, within a factor of 2, is below 1.4.
pub(super) const fn power_noise(exponent_error: u64, limbs: usize, method: u8) -> u32 {
    noise(3 * (exponent_error + 2) / 2 + 1 + error(limbs, method) as u64)
}

/// 2^exponent, with a sign, in last places of `F`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn two_to_the<F: Format, const N: usize, const METHOD: u8>(
    (negative, exponent): (bool, Mixed<N>),
    noise: u32,
    mode: RoundMode,
) -> Estimate<Roomy<F>> {
    let per_place = if Shape::<Spelled<F>>::RADIX == 2 { &Constant::ONE } else { LOG2_10 };
    let exponent = exponent.add(&per_place.times(&[Shape::<Spelled<F>>::PLACES as u64]));
    let whole = exponent.whole as i32;
    if whole > F::Width::BITS as i32 || whole < -2 {
        return beyond::<F>(negative, whole > 0);
    }
    let dropped = 64 * N as i32 - whole;
    if dropped < noise as i32 + 6 {
        return Estimate::UNKNOWN;
    }
    let mantissa = Mixed::new(1, exp2_minus_one::<N, METHOD>(&exponent.fraction));
    Estimate::new((negative, mantissa), noise, dropped as u32, mode)
}

/// e or 2 to the power `x`, in the format `F`.
#[derive(Clone, Copy)]
pub(crate) struct Exponential<T, F, const NATURAL: bool> {
    x: T,
    result: PhantomData<F>,
}

impl<T: Term, F: Format, const NATURAL: bool> Exponential<T, F, NATURAL> {
    pub(crate) const LADDER: Ladder = ladder::<F>(0, Shape::<T>::SIZE);
    const TO_EXPONENT: &Constant =
        &Shape::<T>::per_raw(if NATURAL { LOG2_E } else { &Constant::ONE });

    #[inline]
    pub(crate) const fn of(x: T, mode: RoundMode) -> Result<F, MathError> {
        stored(Self::new(x).climbed(mode))
    }

    #[inline(always)]
    pub(super) const fn new(x: T) -> Self {
        Self { x, result: PhantomData }
    }

    climbing!(Roomy<F>);

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn estimate<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> Estimate<Roomy<F>> {
        let negative = raw_of(self.x).is_negative();
        // No format reaches 2^4096, or tells its reciprocal from anything smaller.
        if length(magnitude(self.x)) > Shape::<T>::PLACE_BITS + 12 {
            return beyond::<F>(false, !negative);
        }
        let exponent = times::<T, N>(self.x, Self::TO_EXPONENT).negate_if(negative);
        let noise = const { power_noise(Shape::<T>::PRODUCT_ERROR + 1, N, METHOD) };
        two_to_the::<F, N, METHOD>((false, exponent), noise, mode)
    }

    /// A rational power of e is rational only at 0, and one of 2 only at whole numbers.
    #[inline]
    const fn compare(self, boundary: BoundaryOf<F>) -> Option<Ordering> {
        let (x, unit) = (raw_of(self.x), Shape::<T>::UNIT);
        if boundary.is_unit() {
            return Some(order(&x, &UInt::<1>::ZERO));
        }
        if const { NATURAL } {
            // e^x is above 1 + x.
            let on_tangent = boundary.against(add(x, unit), unit).is_eq();
            return if on_tangent { Some(Ordering::Greater) } else { None };
        }
        // In either radix, the powers of 2 from 2^-(G + 1) up are multiples of half a last place.
        let lowest = const_mul(unit, -1 - Shape::<Spelled<F>>::PLACES as i16);
        if is_multiple(self.x, 0) && !x.is_below(&lowest) { Some(Ordering::Equal) } else { None }
    }
}

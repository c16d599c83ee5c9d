//! One value to the power of another.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{Shape, length, magnitude};
use super::exponential::{BoundaryOf, Roomy, beyond, ladder, power_noise, stored, two_to_the};
use super::factors::{Factors, is_multiple, is_power};
use super::logarithm::{ln, ln_error};
use crate::integer::rounding::mode::RoundMode;
use crate::math::error::MathError;
use crate::math::real::constant::Factor;
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::tables::LOG2_E;
use crate::math::ziv::estimate::Estimate;
use crate::math::ziv::ladder::Ladder;
use crate::scaled::convert::{Format, Spelled};
use crate::scaled::term::{Term, raw_of};
use crate::storage::integer::Integer;
use crate::typelevel::sign::Signed;

/// `x` to the power `y`, in the format `F`. Neither is zero, and `x` is neither 1 nor -1.
#[derive(Clone, Copy)]
pub(crate) struct Power<A, B, F> {
    x: A,
    y: B,
    negative: bool,
    result: PhantomData<F>,
}

impl<A: Term, B: Term, F: Format> Power<A, B, F> {
    /// An error in the logarithm is multiplied by `y`, so the whole bits of `y` cost precision.
    pub(crate) const LADDER: Ladder = ladder::<F>(
        Shape::<B>::WIDTH.saturating_sub(Shape::<B>::PLACE_BITS) + 12,
        Shape::<A>::SIZE + Shape::<B>::SIZE,
    );
    const TO_EXPONENT: &Factor =
        &Factor::new(LOG2_E, Shape::<B>::RADIX, -(Shape::<B>::PLACES as i32));
    /// The result for a magnitude of 1. If `F` lacks that by far, it is only some value that `F` lacks.
    const ONE: Integer<Signed, Roomy<F>> = Shape::<Spelled<F>>::UNIT.clamped();

    #[inline]
    pub(crate) const fn of(x: A, y: B, mode: RoundMode) -> Result<F, MathError> {
        let mut negative = false;
        if raw_of(x).is_negative() {
            if !is_multiple(y, 0) {
                return Err(MathError::Domain);
            }
            negative = !raw_of(y).is_zero() && magnitude(y).trailing_zeros() == Shape::<B>::PLACES;
        }
        if raw_of(y).is_zero() || magnitude(x).equals(&Shape::<A>::UNIT) {
            return stored(Self::ONE.raw_neg_if(negative));
        }
        if raw_of(x).is_zero() {
            return if raw_of(y).is_negative() {
                Err(MathError::Domain)
            } else {
                stored(Integer::ZERO)
            };
        }
        stored(Self::new(x, y, negative).climbed(mode))
    }

    #[inline(always)]
    pub(super) const fn new(x: A, y: B, negative: bool) -> Self {
        Self { x, y, negative, result: PhantomData }
    }

    climbing!(Roomy<F>);

    /// Whether the magnitude of the result is above 1.
    #[inline(always)]
    const fn grows(self) -> bool {
        magnitude(self.x).is_below(&Shape::<A>::UNIT) == raw_of(self.y).is_negative()
    }

    /// The bound on the error of the product of the logarithm and the mantissa of `y`, in ulps.
    ///
    /// That mantissa is below 1. It errs by 1 and by what the factor adds, and is multiplied by the
    /// logarithm, which is below 0.7 of the size of `x`. The product itself errs by N.
    const fn product_error(limbs: usize, method: u8) -> u64 {
        let largest = Shape::<A>::SIZE as usize * 7 / 10 + 1;
        (ln_error(limbs, method) + (1 + Factor::error(limbs)) * largest + limbs) as u64
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn estimate<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> Estimate<Roomy<F>> {
        let (below_one, ln) = ln::<A, N, METHOD>(self.x);
        let length = length(magnitude(self.y));
        let y = Mixed::new(0, Fraction::leading(magnitude(self.y).view().limbs(), length));
        let product = ln.mul(&Self::TO_EXPONENT.apply(y).fraction);

        // The exponent of 2 is `product * 2^shift`. Shifting it and negating it lose 1 ulp each.
        let shift = length as i32 + Self::TO_EXPONENT.exponent;
        let noise = const { power_noise(Self::product_error(N, METHOD) + 2, N, METHOD) };
        let size = product.length();
        if size > noise + 1 && size as i32 + shift > 64 * N as i32 + 14 {
            return beyond::<F>(self.negative, self.grows());
        }
        let noise = if shift > 0 { noise + shift as u32 } else { noise };
        if noise + 8 > 64 * N as u32 {
            return Estimate::UNKNOWN;
        }
        let exponent = product.shifted(shift).negate_if(below_one != raw_of(self.y).is_negative());
        two_to_the::<F, N, METHOD>((self.negative, exponent), noise, mode)
    }

    #[inline]
    const fn compare(self, boundary: BoundaryOf<F>) -> Option<Ordering> {
        if boundary.is_unit() {
            Some(if self.grows() != self.negative { Ordering::Greater } else { Ordering::Less })
        } else if self.is_on_a_boundary() {
            Some(Ordering::Equal)
        } else {
            None
        }
    }

    /// Whether the true value is a multiple of half a last place.
    ///
    /// Let x be 2^a 5^b m, and y be n / d in its lowest terms. The power is rational only if d divides a
    /// and b, and m is a d-th power. Then m must stay in the numerator, and the denominator can have no
    /// more twos and fives than half a last place has.
    const fn is_on_a_boundary(self) -> bool {
        /// Above any count of twos or fives, in an operand or in a result that is in range.
        const LARGE: i64 = 1 << 20;

        /// `start * 2^twos * 5^fives`, where negative counts are taken as zero, or else `LARGE`.
        const fn capped(start: i64, twos: i32, fives: i32) -> i64 {
            if twos >= 20 || fives >= 9 {
                return LARGE;
            }
            let twos = if twos > 0 { 1 << twos } else { 1 };
            let product = start * twos * if fives > 0 { 5i64.pow(fives as u32) } else { 1 };
            if product < LARGE { product } else { LARGE }
        }

        let (x, y) = (Factors::of(self.x), Factors::of(self.y));
        let rest = if length(y.rest) > 20 { LARGE } else { y.rest.low() as i64 };
        let (n, d) = (capped(rest, y.twos, y.fives), capped(1, -y.twos, -y.fives));
        if n == LARGE || d == LARGE {
            return false;
        }
        let n = if raw_of(self.y).is_negative() { -n } else { n };
        let (twos, fives) = (x.twos as i64, x.fives as i64);
        let places = Shape::<Spelled<F>>::PLACES as i64;
        let spare_fives = if Shape::<Spelled<F>>::RADIX == 10 { places } else { 0 };
        if twos % d != 0 || fives % d != 0 {
            return false;
        }
        if twos / d * n < -1 - places || fives / d * n < -spare_fives {
            return false;
        }
        let (square_roots, fifth_roots) = (d.trailing_zeros(), (d >> d.trailing_zeros()).ilog(5));
        x.has_no_rest() || (n > 0 && is_power(x.rest, square_roots, fifth_roots))
    }
}

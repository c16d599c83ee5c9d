//! Logarithms to the bases e, 2 and 10.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{RadixOf, Shape, length, magnitude};
use super::factors::Factors;
use crate::integer::rounding::mode::RoundMode;
use crate::math::error::MathError;
use crate::math::kernels::logarithm::{error, negated_ln};
use crate::math::real::constant::{Constant, Factor};
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::tables::{LN_2, LN_10, LOG2_E, LOG10_E};
use crate::math::ziv::boundary::{Boundary, order};
use crate::math::ziv::estimate::{Estimate, noise};
use crate::math::ziv::ladder::Ladder;
use crate::scaled::arithmetic::sub;
use crate::scaled::term::{Term, raw_of};
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Gain, Scale};
use crate::typelevel::sign::Signed;

/// Stands for the base e, beside 2 and 10.
pub(crate) const NATURAL: u32 = 0;

/// The bound on the error of [`ln`], in ulps. Cutting the argument costs 2, each multiple of a logarithm
/// 2, and the negation 1.
pub(super) const fn ln_error(limbs: usize, method: u8) -> usize {
    7 + error(limbs, method)
}

/// The natural logarithm of the absolute value of `x`, which is not zero, as a sign and a magnitude.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn ln<T: Term, const N: usize, const METHOD: u8>(x: T) -> (bool, Mixed<N>) {
    let length = length(magnitude(x));
    let mantissa = Fraction::leading(magnitude(x).view().limbs(), length);
    let of_radix = if Shape::<T>::RADIX == 2 { LN_2 } else { LN_10 };
    let of_power = LN_2.times(&[length as u64]).sub(&of_radix.times(&[Shape::<T>::PLACES as u64]));
    let ln = of_power.sub(&Mixed::new(0, negated_ln::<N, METHOD>(&mantissa)));
    (ln.is_negative(), ln.negate_if(ln.is_negative()))
}

/// The logarithm of a positive `x`, to `G` places in `X` bits.
#[derive(Clone, Copy)]
pub(crate) struct Log<T, G, X, const BASE: u32> {
    x: T,
    result: PhantomData<(G, X)>,
}

impl<T: Term, G: Scale, X: Width, const BASE: u32> Log<T, G, X, BASE> {
    pub(crate) const LADDER: Ladder = {
        let bits = Gain::<RadixOf<T>, G::Count>::BITS;
        Ladder::new(bits, bits, Shape::<T>::SIZE)
    };
    const TO_RAW: &Factor = {
        let per_ln = match BASE {
            2 => LOG2_E,
            10 => LOG10_E,
            _ => &Constant::ONE,
        };
        &Factor::new(per_ln, Shape::<T>::RADIX, G::PLACES as i32)
    };

    #[inline]
    pub(crate) const fn of(x: T, mode: RoundMode) -> Result<Integer<Signed, X>, MathError> {
        if !raw_of(x).is_positive() {
            return Err(MathError::Domain);
        }
        Ok(Self::new(x).climbed(mode))
    }

    #[inline(always)]
    pub(super) const fn new(x: T) -> Self {
        Self { x, result: PhantomData }
    }

    climbing!(X);

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn estimate<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> Estimate<X> {
        let (negative, ln) = ln::<T, N, METHOD>(self.x);
        let noise = const { noise((ln_error(N, METHOD) + Factor::error(N)) as u64) };
        let dropped = (64 * N as i32 - Self::TO_RAW.exponent) as u32;
        Estimate::new((negative, Self::TO_RAW.apply(ln)), noise, dropped, mode)
    }

    /// A logarithm of a rational is rational only at 1, and at the whole powers of a base of 2 or 10.
    #[inline]
    const fn compare(self, boundary: Boundary<X, RadixOf<T>, G>) -> Option<Ordering> {
        let (x, unit) = (magnitude(self.x), Shape::<T>::UNIT);
        if boundary.is_zero() {
            return Some(order(&x, &unit));
        }
        if const { BASE == NATURAL } {
            // ln x is below x - 1.
            let on_tangent = boundary.against(sub(x, unit), unit).is_eq();
            return if on_tangent { Some(Ordering::Less) } else { None };
        }
        let factors = Factors::of(self.x);
        let fives = if BASE == 10 { factors.twos } else { 0 };
        if factors.has_no_rest() && factors.fives == fives { Some(Ordering::Equal) } else { None }
    }
}

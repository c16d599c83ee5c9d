//! The length of a vector. It is the root of an exact sum, so where an estimate fails there is no ladder.

use core::marker::PhantomData;

use super::angle::sides;
use super::argument::length;
use crate::integer::rounding::mode::RoundMode;
use crate::math::kernels::root::{noise, sqrt};
use crate::math::real::constant::{Constant, Factor};
use crate::math::real::fraction::Fraction;
use crate::math::types::SignedWidth;
use crate::math::ziv::estimate::Estimate;
use crate::scaled::rounding::root;
use crate::scaled::rules::SumPoint;
use crate::scaled::term::{Point, Term};
use crate::storage::integer::Integer;
use crate::typelevel::scale::{CountOf, Gain, Radix, Scale};
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Bits, Plus, Width};

type Twice<W> = Plus<W, W>;
/// Each square is at most a quarter of what this width holds, so it holds their sum too.
type Square<A, B> = Twice<SignedWidth<A, B>>;
type SidePlaces<A, B> = CountOf<<SumPoint<A, B> as Point>::Scale>;

/// The raw integer of the length, to `G` places of the radix `R`.
#[inline]
pub(crate) const fn hypotenuse<A: Term, B: Term, R: Radix, G: Scale, X: Width>(
    a: A,
    b: B,
    mode: RoundMode,
) -> Integer<Unsigned, X> {
    let (a, b) = sides(a, b);
    let a: Integer<Unsigned, Square<A, B>> = a.raw_mul(&a);
    let b: Integer<Unsigned, Square<A, B>> = b.raw_mul(&b);
    Root::<Square<A, B>, R, SidePlaces<A, B>, G, X>::new(a.raw_add(&b)).rounded(mode)
}

/// The root of a `square` with twice `P` places, to `G` places in `X` bits.
#[derive(Clone, Copy)]
struct Root<W: Width, R, P, G, X> {
    square: Integer<Unsigned, W>,
    result: PhantomData<(R, P, G, X)>,
}

impl<W: Width, R: Radix, P: Width, G: Scale, X: Width> Root<W, R, P, G, X> {
    /// The limbs for an estimate of a result with up to 8 whole bits, or 0 where the exact root is as quick:
    /// for long ones, and on a processor without 64-bit products.
    const LIMBS: usize = {
        let bits = Gain::<R, G::Count>::BITS + 8;
        let limbs = (if bits < X::BITS { bits } else { X::BITS } + 10).div_ceil(57) as usize;
        if limbs <= 5 && cfg!(target_pointer_width = "64") { limbs } else { 0 }
    };
    const TO_RAW: &Factor =
        &Factor::new(&Constant::ONE, R::RADIX, G::PLACES as i32 - P::BITS as i32);

    #[inline(always)]
    const fn new(square: Integer<Unsigned, W>) -> Self {
        Self { square, result: PhantomData }
    }

    #[inline(always)]
    const fn rounded(self, mode: RoundMode) -> Integer<Unsigned, X> {
        let estimate = match const { Self::LIMBS } {
            1 => self.estimate::<1>(mode),
            2 => self.estimate::<2>(mode),
            3 => self.estimate::<3>(mode),
            4 => self.estimate::<4>(mode),
            5 => self.estimate::<5>(mode),
            _ => Estimate::UNKNOWN,
        };
        if estimate.is_sure() { estimate.rounded(mode).resize() } else { self.exactly(mode) }
    }

    /// One more bit of noise covers what the factor adds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn estimate<const N: usize>(self, mode: RoundMode) -> Estimate<Plus<X, Bits<1>>> {
        let (length, noise) = (length(self.square), noise(N) + 1);
        let dropped = 64 * N as i32 - length.div_ceil(2) as i32 - Self::TO_RAW.exponent;
        if length == 0 || dropped < noise as i32 + 4 || dropped > 64 * N as i32 {
            return Estimate::UNKNOWN;
        }
        let square = Fraction::<N>::leading(self.square.view().limbs(), length + length % 2);
        Estimate::new((false, Self::TO_RAW.apply(sqrt(&square))), noise, dropped as u32, mode)
    }

    #[inline(never)]
    const fn exactly(self, mode: RoundMode) -> Integer<Unsigned, X> {
        root::<R, Twice<P>, G::Count, W, X>(self.square, mode)
    }
}

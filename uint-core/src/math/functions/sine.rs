//! Sines and cosines, of radians and of turns.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{RadixOf, Shape, magnitude, times};
use super::factors::is_multiple;
use crate::integer::rounding::mode::RoundMode;
use crate::math::kernels::short;
use crate::math::kernels::sine::{error, sin_cos};
use crate::math::real::constant::{Constant, Factor};
use crate::math::tables::TURNS_PER_RADIAN;
use crate::math::ziv::boundary::Boundary;
use crate::math::ziv::estimate::{Estimate, noise};
use crate::math::ziv::ladder::Ladder;
use crate::math::ziv::short::{decided, is_short};
use crate::scaled::term::{Term, raw_of};
use crate::storage::integer::Integer;
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::scale::{Gain, Scale};
use crate::typelevel::sign::Signed;

/// The sine or the cosine of `x`, to `G` places in `X` bits.
#[derive(Clone, Copy)]
pub(crate) struct Wave<T, G, X, const TURNS: bool> {
    x: T,
    cosine: bool,
    result: PhantomData<(G, X)>,
}

impl<T: Term, G: Scale, X: Width, const TURNS: bool> Wave<T, G, X, TURNS> {
    pub(crate) const LADDER: Ladder = {
        let bits = Gain::<RadixOf<T>, G::Count>::BITS;
        if Self::IS_PHASE && Shape::<T>::PLACES <= 32 && bits <= 16 {
            // A test covers all 2^32 angles. Without the higher rungs, this fits a small controller.
            Ladder::ONE_LIMB
        } else {
            Ladder::new(bits, bits, Shape::<T>::SIZE)
        }
    };
    const IS_PHASE: bool = TURNS && Shape::<T>::RADIX == 2;
    const TO_TURNS: &Constant =
        &Shape::<T>::per_raw(if TURNS { &Constant::ONE } else { TURNS_PER_RADIAN });
    const TO_RAW: &Factor = &Factor::new(&Constant::ONE, Shape::<T>::RADIX, G::PLACES as i32);

    #[inline(always)]
    pub(crate) const fn new(x: T, cosine: bool) -> Self {
        Self { x, cosine, result: PhantomData }
    }

    climbing!(X);

    /// The correctly rounded result, as a raw integer.
    #[inline(always)]
    pub(crate) const fn rounded(self, mode: RoundMode) -> Integer<Signed, X> {
        if const { is_short::<RadixOf<T>, G>() } {
            self.finish_short(short::sin_cos(self.phase())[self.cosine as usize], mode)
        } else {
            self.climbed(mode)
        }
    }

    /// The sine and the cosine, from one estimate of both.
    #[inline(always)]
    pub(crate) const fn both(x: T, mode: RoundMode) -> (Integer<Signed, X>, Integer<Signed, X>) {
        let (sine, cosine) = (Self::new(x, false), Self::new(x, true));
        if const { is_short::<RadixOf<T>, G>() } {
            let [sin, cos] = short::sin_cos(sine.phase());
            (sine.finish_short(sin, mode), cosine.finish_short(cos, mode))
        } else {
            let [sin, cos] = on_first_rung!(Self::LADDER, sine.estimates(mode));
            (sine.finish(sin, mode), cosine.finish(cos, mode))
        }
    }

    /// The angle in 2^-32 turns, out by at most one of those and 2^-59 turns.
    #[inline(always)]
    const fn phase(self) -> u32 {
        let x = raw_of(self.x);
        if const { Self::IS_PHASE && Shape::<T>::PLACES <= 32 } {
            return ((x.low() as u64) << 32u32.saturating_sub(Shape::<T>::PLACES)) as u32;
        }
        let turn = times::<T, 1>(self.x, Self::TO_TURNS).fraction;
        (turn.complement_if(x.is_negative()).top() >> 32) as u32
    }

    #[inline(always)]
    const fn finish_short(self, value: i64, mode: RoundMode) -> Integer<Signed, X> {
        match decided::<RadixOf<T>, G>(value, 30, short::SINE_ERROR, mode) {
            Some(raw) => lift(raw).resize(),
            None => self.climbed_seldom(mode),
        }
    }

    /// An error in the turns moves a result by up to 2π times as much, and the reflection by π / 2.
    const fn noise(limbs: usize, method: u8) -> u32 {
        let reduction = 7 * Shape::<T>::PRODUCT_ERROR + 2;
        noise(reduction + (error(limbs, method) + Factor::error(limbs)) as u64)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn estimates<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> [Estimate<X>; 2] {
        let turn = times::<T, N>(self.x, Self::TO_TURNS).fraction;
        let (lower, odd) = (turn.top() >> 63 != 0, turn.top() >> 62 & 1 != 0);
        let [sin, cos] = sin_cos::<N, METHOD>(&turn.shl(2).complement_if(odd));
        let sin = (lower != raw_of(self.x).is_negative(), Self::TO_RAW.apply(sin));
        let cos = (lower != odd, Self::TO_RAW.apply(cos));
        let noise = const { Self::noise(N, METHOD) };
        let dropped = (64 * N as i32 - Self::TO_RAW.exponent) as u32;
        [Estimate::new(sin, noise, dropped, mode), Estimate::new(cos, noise, dropped, mode)]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn estimate<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> Estimate<X> {
        let [sin, cos] = self.estimates::<N, METHOD>(mode);
        if self.cosine { cos } else { sin }
    }

    /// By Lindemann's theorem, only 0 radians has a rational sine or cosine. By Niven's, a part of a turn
    /// has one only at multiples of a twelfth, and of those either radix has only the quarters.
    #[inline]
    const fn compare(self, boundary: Boundary<X, RadixOf<T>, G>) -> Option<Ordering> {
        let x = raw_of(self.x);
        if if const { TURNS } { is_multiple(self.x, -2) } else { x.is_zero() } {
            return Some(Ordering::Equal);
        }
        if boundary.is_unit() {
            return Some(if boundary.is_negative() { Ordering::Greater } else { Ordering::Less });
        }
        if const { TURNS } || self.cosine {
            return None;
        }
        // Up to 1 radian, the sine lies strictly between 0 and the angle.
        let outward = if x.is_negative() { Ordering::Less } else { Ordering::Greater };
        if boundary.is_zero() && magnitude(self.x).is_below(&Shape::<T>::UNIT) {
            Some(outward)
        } else if boundary.against(x, Shape::<T>::UNIT).is_eq() {
            Some(outward.reverse())
        } else {
            None
        }
    }
}

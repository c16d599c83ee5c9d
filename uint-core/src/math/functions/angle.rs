//! The angle of a point, in radians and in turns.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{Shape, length};
use crate::integer::rounding::mode::RoundMode;
use crate::math::kernels::arctangent::{atan, error};
use crate::math::real::constant::{Constant, Factor};
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::tables::{QUARTER_PI, TURNS_PER_RADIAN};
use crate::math::ziv::boundary::Boundary;
use crate::math::ziv::estimate::{Estimate, noise};
use crate::math::ziv::ladder::Ladder;
use crate::scaled::arithmetic::align;
use crate::scaled::rules::{LeftWidth, Right};
use crate::scaled::term::{RawWidth, Term, raw_of};
use crate::storage::integer::Integer;
use crate::typelevel::scale::{Gain, Radix, Scale};
use crate::typelevel::sign::{Signed, Unsigned};
use crate::typelevel::{Max, Width};

/// A raw integer that holds the absolute value of either term, once their points are aligned.
pub(super) type Side<A, B> = Integer<Unsigned, Max<LeftWidth<A, B>, RawWidth<Right<A, B>>>>;

/// The absolute values of two terms, with the same places.
#[inline(always)]
pub(super) const fn sides<A: Term, B: Term>(a: A, b: B) -> (Side<A, B>, Side<A, B>) {
    let (a, b) = align(a, b);
    (a.abs().resize(), b.abs().resize())
}

/// The angle of the point (x, y), to `G` places of the radix `R` in `X` bits.
#[derive(Clone, Copy)]
pub(crate) struct Direction<A, B, R, G, X, const TURNS: bool> {
    y: A,
    x: B,
    result: PhantomData<(R, G, X)>,
}

impl<A: Term, B: Term, R: Radix, G: Scale, X: Width, const TURNS: bool>
    Direction<A, B, R, G, X, TURNS>
{
    pub(crate) const LADDER: Ladder = {
        let bits = Gain::<R, G::Count>::BITS;
        Ladder::new(bits, bits, Shape::<A>::SIZE + Shape::<B>::SIZE)
    };
    const TO_RAW: &Factor = &Factor::new(
        if TURNS { TURNS_PER_RADIAN } else { &Constant::ONE },
        R::RADIX,
        G::PLACES as i32,
    );

    #[inline(always)]
    pub(crate) const fn new(y: A, x: B) -> Self {
        Self { y, x, result: PhantomData }
    }

    climbing!(X);

    /// Cutting the two sides moves the angle by less than 3 ulps, and leaving the octant by 3.
    const fn noise(limbs: usize, method: u8) -> u32 {
        noise((6 + error(limbs, method) + Factor::error(limbs)) as u64)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn estimate<const N: usize, const METHOD: u8>(self, mode: RoundMode) -> Estimate<X> {
        let (y, x) = sides(self.y, self.x);
        let (steep, left) = (x.is_below(&y), raw_of(self.x).is_negative());
        let (rise, run) = if steep { (x, y) } else { (y, x) };
        // The origin counts as a point on the positive x axis.
        let run = if run.is_zero() { Integer::MAX } else { run };
        let length = length(run);
        let rise = Fraction::leading(rise.view().limbs(), length);
        let within = atan::<N, METHOD>(&rise, &Fraction::leading(run.view().limbs(), length));

        let axis = QUARTER_PI.times(&[if steep { 2 } else { 4 * left as u64 }]);
        let angle = axis.add(&Mixed::new(0, within).negate_if(steep != left));
        let angle = (raw_of(self.y).is_negative(), Self::TO_RAW.apply(angle));
        let dropped = (64 * N as i32 - Self::TO_RAW.exponent) as u32;
        Estimate::new(angle, const { Self::noise(N, METHOD) }, dropped, mode)
    }

    /// A rational slope has a rational angle only at 0 radians, or at multiples of an eighth of a turn.
    #[inline]
    const fn compare(self, boundary: Boundary<X, R, G>) -> Option<Ordering> {
        let ((y, x), left) = (sides(self.y, self.x), raw_of(self.x).is_negative());
        let below = raw_of(self.y).is_negative();
        let outward = if below { Ordering::Less } else { Ordering::Greater };
        let eighths = y.is_zero() || x.is_zero() || y.equals(&x);
        if if TURNS { eighths } else { y.is_zero() && !left } {
            return Some(Ordering::Equal);
        }
        if boundary.is_zero() {
            return Some(outward);
        }
        if const { TURNS } {
            return None;
        }
        // On the right, the angle is nearer zero than the slope is.
        if !left && boundary.against(align(self.y, self.x).0, x).is_eq() {
            return Some(outward.reverse());
        }
        None
    }
}

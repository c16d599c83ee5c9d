//! The angle of a point, in radians and in turns.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::{Shape, length};
use crate::integer::rounding::mode::RoundMode;
use crate::math::kernels::arctangent::{atan, error};
use crate::math::kernels::short;
use crate::math::real::constant::{Constant, Factor};
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::tables::{QUARTER_PI, TURNS_PER_RADIAN};
use crate::math::ziv::boundary::Boundary;
use crate::math::ziv::estimate::{Estimate, noise};
use crate::math::ziv::ladder::Ladder;
use crate::math::ziv::short::{decided, is_short};
use crate::scaled::arithmetic::align;
use crate::scaled::rules::{LeftWidth, Right};
use crate::scaled::term::{RawWidth, Term, raw_of};
use crate::storage::integer::Integer;
use crate::storage::operand::lift;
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

/// An angle of so many quarter turns, and then forward or back by the arctangent of `rise / run`.
struct Octant<const N: usize> {
    rise: Fraction<N>,
    run: Fraction<N>,
    quarters: u64,
    back: bool,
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
        if TURNS && R::RADIX == 2 && Side::<A, B>::BITS <= 20 && bits <= 16 {
            // A test covers all these points. Without the higher rungs, this fits a small controller.
            Ladder::ONE_LIMB
        } else {
            Ladder::new(bits, bits, Shape::<A>::SIZE + Shape::<B>::SIZE)
        }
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

    /// The correctly rounded result, as a raw integer.
    #[inline]
    pub(crate) const fn rounded(self, mode: RoundMode) -> Integer<Signed, X> {
        if const { !is_short::<R, G>() } {
            return self.climbed(mode);
        }
        let Octant { rise, run, quarters, back } = self.octant::<1>();
        let mut within = short::atan((rise.top() >> 32) as u32, (run.top() >> 32) as u32) as i64;
        let mut quarter = const { (QUARTER_PI.fraction::<1>().top() >> 31) as i64 };
        // The axis and the two changes of sign add 4 to the error. In turns there is less of it.
        if const { TURNS } {
            let per_radian = const { (TURNS_PER_RADIAN.fraction::<1>().top() >> 32) as i64 };
            (within, quarter) = ((within * per_radian) >> 32, 1 << 30);
        }
        let angle = quarters as i64 * quarter + (within ^ -(back as i64));
        let angle = angle ^ -(raw_of(self.y).is_negative() as i64);
        match decided::<R, G>(angle, 32, short::ARCTANGENT_ERROR + 4, mode) {
            Some(raw) => lift(raw).resize(),
            None => self.climbed_seldom(mode),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn octant<const N: usize>(self) -> Octant<N> {
        let (y, x) = sides(self.y, self.x);
        let (steep, left) = (x.is_below(&y), raw_of(self.x).is_negative());
        let (rise, run) = if steep { (x, y) } else { (y, x) };
        // The origin counts as a point on the positive x axis.
        let run: Side<A, B> = run.raw_add(&lift(run.is_zero()));
        let length = length(run);
        Octant {
            rise: Fraction::leading(rise.view().limbs(), length),
            run: Fraction::leading(run.view().limbs(), length),
            quarters: steep as u64 + 2 * (left & !steep) as u64,
            back: steep != left,
        }
    }

    /// Cutting the two sides moves the angle by less than 3 ulps, and leaving the octant by 3.
    const fn noise(limbs: usize, method: u8) -> u32 {
        noise((6 + error(limbs, method) + Factor::error(limbs)) as u64)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn estimate<const N: usize, const METHOD: u8>(
        self,
        mode: RoundMode,
    ) -> Estimate<X> {
        let Octant { rise, run, quarters, back } = self.octant::<N>();
        let within = Mixed::new(0, atan::<N, METHOD>(&rise, &run));
        let angle = QUARTER_PI.times(&[2 * quarters]).add(&within.negate_if(back));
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

//! An approximation with a bound on its error, reduced to what rounding needs.

use core::cmp::Ordering;

use super::boundary::Boundary;
use crate::integer::rounding::mode::RoundMode;
use crate::math::real::mixed::Mixed;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Signed, Unsigned};

/// The bits that an error of less than so many ulps can spoil.
pub(crate) const fn noise(error: u64) -> u32 {
    u64::BITS - (error - 1).leading_zeros()
}

#[derive(Clone, Copy)]
enum Verdict {
    /// The true value lies strictly between the boundaries `count` and `count + 1`.
    Sure,
    /// It is within an eighth of a last place of the boundary `count`, on either side or on it.
    Close,
    /// The precision was too low to tell anything.
    Unknown,
}

/// Where a magnitude lies among the boundaries at which the result changes.
///
/// In a directed mode, the boundary n is at n last places. In the others it is half a place lower.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<X: Width> {
    count: Integer<Unsigned, X>,
    negative: bool,
    verdict: Verdict,
}

impl<X: Width> Estimate<X> {
    pub(crate) const UNKNOWN: Self =
        Self { count: Integer::ZERO, negative: false, verdict: Verdict::Unknown };

    /// From a magnitude that is out by less than 2^noise ulps, and whose lowest `dropped` bits lie below
    /// the result's last place. They are at least `noise + 4`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new<const N: usize>(
        (negative, magnitude): (bool, Mixed<N>),
        noise: u32,
        dropped: u32,
        mode: RoundMode,
    ) -> Self {
        debug_assert!(noise + 4 <= dropped);
        let mut above = magnitude.add(&Mixed::bit(noise));
        if mode.is_nearest() {
            above = above.add(&Mixed::bit(dropped - 1));
        }
        let mut count = Buffer::<X>::new();
        let limbs = count.get_mut();
        each!(for i in 0..limbs.len() {
            limbs[i] = if i <= N { above.window(dropped as i32 + 64 * i as i32) } else { 0 };
        });
        let sure = above.any_between(noise + 1, dropped);
        let verdict = if sure { Verdict::Sure } else { Verdict::Close };
        Self { count: Integer::from_buffer(&count), negative, verdict }
    }

    /// A magnitude that is known to lie strictly between the boundary `count` and the next.
    #[inline]
    pub(crate) const fn above(negative: bool, count: Integer<Unsigned, X>) -> Self {
        Self { count, negative, verdict: Verdict::Sure }
    }

    #[inline(always)]
    pub(crate) const fn is_sure(&self) -> bool {
        matches!(self.verdict, Verdict::Sure)
    }

    /// The result for a true value between the boundary `count` and the next.
    #[inline(always)]
    pub(crate) const fn rounded(self, mode: RoundMode) -> Integer<Signed, X> {
        let away = !mode.is_nearest() && mode.leans_away(self.negative, self.count.is_odd());
        let magnitude: Integer<Unsigned, X> = self.count.raw_add(&lift(away));
        magnitude.raw_neg_if(self.negative)
    }

    /// The boundary that the true value is close to, if that is the verdict.
    #[inline]
    pub(crate) const fn boundary<R: Radix, G: Scale>(
        &self,
        mode: RoundMode,
    ) -> Option<Boundary<X, R, G>> {
        match self.verdict {
            Verdict::Close => Some(Boundary::new(self.negative, self.count, mode.is_nearest())),
            _ => None,
        }
    }

    /// The result, given the order of the true value against that boundary.
    #[inline]
    pub(crate) const fn resolved(mut self, order: Ordering, mode: RoundMode) -> Integer<Signed, X> {
        let inward = match if self.negative { order.reverse() } else { order } {
            Ordering::Greater => false,
            Ordering::Less => true,
            Ordering::Equal if !mode.is_nearest() => return self.count.raw_neg_if(self.negative),
            Ordering::Equal => !mode.leans_away(self.negative, !self.count.is_odd()),
        };
        if inward && self.count.is_zero() {
            self.negative = !self.negative;
        } else if inward {
            self.count = self.count.raw_sub(&lift(true));
        }
        self.rounded(mode)
    }
}

//! Numbers with a whole part.

use super::fraction::Fraction;
use crate::limbs::word::{funnel_right, mul_add};

/// One limb before the point and `N` after it, in two's complement. Sums wrap.
#[derive(Clone, Copy)]
pub(crate) struct Mixed<const N: usize> {
    pub(crate) fraction: Fraction<N>,
    pub(crate) whole: u64,
}

impl<const N: usize> Mixed<N> {
    pub(crate) const ZERO: Self = Self::new(0, Fraction::ZERO);
    /// The bits after the point.
    pub(crate) const POINT: u32 = 64 * N as u32;

    #[inline(always)]
    pub(crate) const fn new(whole: u64, fraction: Fraction<N>) -> Self {
        Self { fraction, whole }
    }

    /// 2^position ulps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn bit(position: u32) -> Self {
        let (mut out, limb, bit) = ([0; N], position as usize / 64, 1 << (position % 64));
        each!(for i in 0..N {
            out[i] = if i == limb { bit } else { 0 };
        });
        Self::new(if limb == N { bit } else { 0 }, Fraction(out))
    }

    #[inline(always)]
    pub(crate) const fn is_negative(&self) -> bool {
        (self.whole as i64) < 0
    }

    #[inline(always)]
    pub(crate) const fn add(self, other: &Self) -> Self {
        let (fraction, carry) = self.fraction.carrying_add(&other.fraction, false);
        let whole = self.whole.wrapping_add(other.whole).wrapping_add(carry as u64);
        Self { fraction, whole }
    }

    #[inline(always)]
    pub(crate) const fn sub(self, other: &Self) -> Self {
        let (fraction, borrow) = self.fraction.borrowing_sub(&other.fraction);
        let whole = self.whole.wrapping_sub(other.whole).wrapping_sub(borrow as u64);
        Self { fraction, whole }
    }

    /// `-self`, short by 1 ulp, if `wanted`.
    #[inline(always)]
    pub(crate) const fn negate_if(self, wanted: bool) -> Self {
        Self::new(self.whole ^ -(wanted as i64) as u64, self.fraction.complement_if(wanted))
    }

    /// The product, for a value that is not negative. It is short by less than `N` ulps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn mul(&self, other: &Fraction<N>) -> Self {
        let (mut fraction, mut whole) = (self.fraction.mul(other), 0);
        each!(for i in 0..N {
            (fraction.0[i], whole) = mul_add(other.0[i], self.whole, fraction.0[i], whole);
        });
        Self { fraction, whole }
    }

    /// The value, or zero if it is negative.
    #[inline(always)]
    pub(crate) const fn or_zero(self) -> Self {
        if self.is_negative() { Self::ZERO } else { self }
    }

    /// The limb at `index`, counting from the lowest, or zero if there is none.
    #[inline(always)]
    const fn limb(&self, index: usize) -> u64 {
        if index < N {
            self.fraction.0[index]
        } else if index == N {
            self.whole
        } else {
            0
        }
    }

    /// The 64 bits from `position` up, with zeros beyond both ends.
    #[inline(always)]
    pub(crate) const fn window(&self, position: i32) -> u64 {
        let index = (position >> 6) as usize;
        funnel_right(self.limb(index.wrapping_add(1)), self.limb(index), position as u32)
    }

    /// `self * 2^shift`, for a value that is not negative. It is short by less than 1 ulp.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn shifted(&self, shift: i32) -> Self {
        let mut out = [0; N];
        each!(for i in 0..N {
            out[i] = self.window(64 * i as i32 - shift);
        });
        Self::new(self.window(Self::POINT as i32 - shift), Fraction(out))
    }

    /// The bits that the value takes as a count of ulps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn length(&self) -> u32 {
        each!(for i in (0..N + 1).rev() {
            if self.limb(i) != 0 {
                return 64 * (i as u32 + 1) - self.limb(i).leading_zeros();
            }
        });
        0
    }

    /// Whether any bit is set from the position `low` up to, and not including, `high`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn any_between(&self, low: u32, high: u32) -> bool {
        let mut end = high;
        while end > low + 64 {
            end -= 64;
            if self.window(end as i32) != 0 {
                return true;
            }
        }
        self.window(low as i32) << ((64 + low - end) % 64) != 0
    }
}

//! Numbers from 0 up to 1.

use crate::limbs::word::{add_carry, funnel_left, funnel_right, join, mul_add, sub_borrow};

/// `N` limbs after the point, lowest first.
#[derive(Clone, Copy)]
pub(crate) struct Fraction<const N: usize>(pub(crate) [u64; N]);

impl<const N: usize> Fraction<N> {
    pub(crate) const ZERO: Self = Self([0; N]);

    /// The `N` limbs below the index `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn below(limbs: &[u64], end: usize) -> Self {
        let mut out = [0; N];
        each!(for i in 0..N {
            out[i] = limbs[end - N + i];
        });
        Self(out)
    }

    /// `limbs / 2^length`, where the limbs have at most `length` bits, and `length` is not zero. It is
    /// short by less than 1 ulp.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn leading(limbs: &[u64], length: u32) -> Self {
        let (mut out, shift) = ([0; N], length.wrapping_neg() % 64);
        if let [only] = limbs {
            out[N - 1] = *only << shift;
            return Self(out);
        }
        let mut index = (length as usize).wrapping_sub(1) / 64;
        let mut high = if index < limbs.len() { limbs[index] } else { 0 };
        each!(for i in (0..N).rev() {
            index = index.wrapping_sub(1);
            let low = if index < limbs.len() { limbs[index] } else { 0 };
            (out[i], high) = (funnel_left(high, low, shift), low);
        });
        Self(out)
    }

    /// The first 64 bits.
    #[inline(always)]
    pub(crate) const fn top(&self) -> u64 {
        self.0[N - 1]
    }

    /// What follows the first `bits` bits, of which there are fewer than 64.
    #[inline(always)]
    pub(crate) const fn after(mut self, bits: u32) -> Self {
        self.0[N - 1] &= u64::MAX >> bits;
        self
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        let mut any = 0;
        each!(for i in 0..N {
            any |= self.0[i];
        });
        any == 0
    }

    /// `1 - self`, short by 1 ulp, if `wanted`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn complement_if(mut self, wanted: bool) -> Self {
        each!(for i in 0..N {
            self.0[i] ^= -(wanted as i64) as u64;
        });
        self
    }

    /// `1 - self`, short by 1 ulp.
    #[inline(always)]
    pub(crate) const fn complement(self) -> Self {
        self.complement_if(true)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn carrying_add(mut self, other: &Self, mut carry: bool) -> (Self, bool) {
        each!(for i in 0..N {
            (self.0[i], carry) = add_carry(self.0[i], other.0[i], carry);
        });
        (self, carry)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn borrowing_sub(mut self, other: &Self) -> (Self, bool) {
        let mut borrow = false;
        each!(for i in 0..N {
            (self.0[i], borrow) = sub_borrow(self.0[i], other.0[i], borrow);
        });
        (self, borrow)
    }

    /// The sum, which must be below 1.
    #[inline(always)]
    pub(crate) const fn add(self, other: &Self) -> Self {
        let (sum, carry) = self.carrying_add(other, false);
        debug_assert!(!carry);
        sum
    }

    /// The difference, which must not be negative.
    #[inline(always)]
    pub(crate) const fn sub(self, other: &Self) -> Self {
        let (difference, borrow) = self.borrowing_sub(other);
        debug_assert!(!borrow);
        difference
    }

    /// The fraction of `self * 2^shift`, for a shift below 64.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn shl(mut self, shift: u32) -> Self {
        let mut low = 0;
        each!(for i in 0..N {
            (self.0[i], low) = (funnel_left(self.0[i], low, shift), self.0[i]);
        });
        self
    }

    /// `(whole + self) / 2^shift`, which must be below 1, for a shift below 64. It is short by less
    /// than 1 ulp.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn shr(mut self, mut whole: u64, shift: u32) -> Self {
        each!(for i in (0..N).rev() {
            (self.0[i], whole) = (funnel_right(whole, self.0[i], shift), self.0[i]);
        });
        self
    }

    /// The product, short by less than `N` ulps.
    ///
    /// It sums the columns of limb products from the one just below the last place. Those further down
    /// come to less than `N - 1` ulps, and cutting that column loses less than one more.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn mul(&self, other: &Self) -> Self {
        if const { N <= 5 } { self.columns(other) } else { self.columns_apart(other) }
    }

    #[inline(never)]
    const fn columns_apart(&self, other: &Self) -> Self {
        self.columns(other)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn columns(&self, other: &Self) -> Self {
        let (mut out, mut sum) = ([0; N], 0u128);
        each!(for column in 0..N {
            let mut carries = 0;
            each!(for i in column..N {
                let product = self.0[i] as u128 * other.0[N - 1 + column - i] as u128;
                let carry;
                (sum, carry) = sum.overflowing_add(product);
                carries += carry as u64;
            });
            if column > 0 {
                out[column - 1] = sum as u64;
            }
            sum = (carries as u128) << 64 | sum >> 64;
        });
        out[N - 1] = sum as u64;
        Self(out)
    }

    /// The product with `limb / 2^64`, short by less than 1 ulp.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn mul_limb(mut self, limb: u64) -> Self {
        let mut carry = mul_add(self.0[0], limb, 0, 0).1;
        each!(for i in 1..N {
            (self.0[i - 1], carry) = mul_add(self.0[i], limb, 0, carry);
        });
        self.0[N - 1] = carry;
        self
    }

    /// `(whole + self) / divisor`, for a `whole` below the divisor. It is short by less than 1 ulp.
    #[inline]
    pub(crate) const fn div_limb(mut self, mut whole: u64, divisor: u64) -> Self {
        // A divisor is never zero, and this shows the compiler as much.
        let divisor = if divisor == 0 { 1 } else { divisor };
        each!(for i in (0..N).rev() {
            let quotient = (join(whole, self.0[i]) / divisor as u128) as u64;
            whole = self.0[i].wrapping_sub(quotient.wrapping_mul(divisor));
            self.0[i] = quotient;
        });
        self
    }

    /// The quotient q by a divisor d of at least a half, where q is at most a half. If q is below 2^-6,
    /// it is out by less than `6 N` ulps, and otherwise by less than `16 N + 16`.
    ///
    /// This is Goldschmidt's method. One limb of the reciprocal takes d to 1 - ε, with ε below 2^-62.
    /// Each step then multiplies both by 1 + ε, which squares ε, and loses less than (1 + q) N + 1 ulps.
    /// There are at most 5 steps for 17 limbs, and 7 for any `N`. The ε that is left is below 16 ulps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn div(self, divisor: &Self) -> Self {
        let top = divisor.top() | 1 << 63;
        let excess = (join(!top, 0) / (top as u128 + 1)) as u64;
        let mut quotient = self.add(&self.mul_limb(excess));
        let mut shortfall = divisor.add(&divisor.mul_limb(excess)).complement();
        let mut bits = 62;
        while bits + 4 < 64 * N {
            if bits > 62 {
                shortfall = shortfall.mul(&shortfall);
            }
            quotient = quotient.add(&quotient.mul(&shortfall));
            bits *= 2;
        }
        quotient
    }
}

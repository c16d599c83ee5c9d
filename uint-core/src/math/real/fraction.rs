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
    /// It leaves out the products of limbs that lie wholly below the last place. They come to less than
    /// `N - 1` ulps, and cutting the sum loses less than one more.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn mul(&self, other: &Self) -> Self {
        if const { N <= 5 } { self.rows(other) } else { self.rows_apart(other) }
    }

    #[inline(never)]
    const fn rows_apart(&self, other: &Self) -> Self {
        self.rows(other)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn rows(&self, other: &Self) -> Self {
        let (mut sum, mut guard) = (Self::ZERO, 0);
        // Left as a loop, the rows are of unknown lengths, and a product takes far longer.
        macro_rules! unrolled {
            ($($row:literal)*) => {$(
                if const { $row < N && N <= 17 } {
                    guard = sum.add_row(guard, $row, self.0[$row % N], other);
                }
            )*};
        }
        unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
        if const { N > 17 } {
            each!(for row in 0..N {
                guard = sum.add_row(guard, row, self.0[row], other);
            });
        }
        let _ = guard;
        sum
    }

    /// Adds `limb` times the top `row + 1` limbs of `other`, starting at `guard`, which is the limb below
    /// the last place. Gives the new guard.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn add_row(&mut self, guard: u64, row: usize, limb: u64, other: &Self) -> u64 {
        let (guard, mut carry) = mul_add(limb, other.0[N - 1 - row], guard, 0);
        each!(for i in 0..row {
            (self.0[i], carry) = mul_add(limb, other.0[N - row + i], self.0[i], carry);
        });
        self.0[row] = carry;
        guard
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

//! Division by an invariant divisor through its reciprocal.
//!
//! The methods are those of Möller and Granlund, "Improved division by invariant integers" (2011).
//! A divisor is *normalised* when its top bit is set.

use crate::limbs::word::{add_carry, join, product, quotient, split};

/// A normalised one-limb divisor, with `floor((2^128 - 1) / d) - 2^64`.
#[derive(Clone, Copy)]
pub(crate) struct Reciprocal {
    d: u64,
    inverse: u64,
}

impl Reciprocal {
    #[inline]
    pub(crate) const fn new(d: u64) -> Self {
        let d = d | 1 << 63;
        Self { d, inverse: quotient(!d, u64::MAX, d) }
    }

    /// The quotient and remainder of `high:low`, where `high` is below the divisor.
    #[inline(always)]
    pub(crate) const fn divide(self, high: u64, low: u64) -> (u64, u64) {
        // Added limb by limb: as one `u128` sum, a constant divisor costs a third multiplication.
        let (fraction, q) = split(product(self.inverse, high));
        let (fraction, carry) = fraction.overflowing_add(low);
        let mut q = add_carry(q, high.wrapping_add(1), carry).0;
        let mut r = low.wrapping_sub(q.wrapping_mul(self.d));
        let over = r > fraction;
        q = q.wrapping_sub(over as u64);
        r = if over { r.wrapping_add(self.d) } else { r };
        if r >= self.d {
            core::hint::cold_path();
            return (q + 1, r - self.d);
        }
        (q, r)
    }
}

/// A normalised two-limb divisor, with `floor((2^192 - 1) / d) - 2^64`.
#[derive(Clone, Copy)]
pub(crate) struct Reciprocal2 {
    pub(crate) d: u128,
    inverse: u64,
}

impl Reciprocal2 {
    /// Starts from the reciprocal of `high`, and lowers it by up to four to allow for `low`.
    #[inline]
    pub(crate) const fn new(high: u64, low: u64) -> Self {
        let d = join(high, low);
        let mut inverse = Reciprocal::new(high).inverse;

        let (p, carry) = high.wrapping_mul(inverse).overflowing_add(low);
        let twice = carry & (p >= high);
        inverse = inverse.wrapping_sub(carry as u64 + twice as u64);
        let p = p.wrapping_sub(high.wrapping_mul(carry as u64 + twice as u64));

        let (t_low, t_high) = split(product(inverse, low));
        let (p, carry) = p.overflowing_add(t_high);
        let twice = carry & (join(p, t_low) >= d);
        Self { d, inverse: inverse.wrapping_sub(carry as u64 + twice as u64) }
    }

    /// The quotient and remainder of `high:low`, where `high` is below the divisor.
    #[inline(always)]
    pub(crate) const fn divide(self, high: u128, low: u64) -> (u64, u128) {
        let ((d0, d1), (u1, u2)) = (split(self.d), split(high));
        let (fraction, q) = split(product(self.inverse, u2).wrapping_add(high));
        let r = join(u1.wrapping_sub(q.wrapping_mul(d1)), low);
        let r = r.wrapping_sub(self.d).wrapping_sub(product(d0, q));
        let over = split(r).1 >= fraction;
        let q = q.wrapping_add(!over as u64);
        let r = r.wrapping_add(if over { self.d } else { 0 });
        if r >= self.d {
            core::hint::cold_path();
            return (q + 1, r - self.d);
        }
        (q, r)
    }
}

//! Which method `pow_mod` takes, by the size and the parity of the modulus.

use crate::limbs::number_theory::pow_mod;
use crate::limbs::{bits, significant};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

impl<W: Width> Integer<Unsigned, W> {
    /// For a value below `m`, and an exponent above zero.
    pub(super) fn raised(&self, e: &[u64], m: &Self) -> Self {
        if const { W::BITS <= 32 } {
            lift(pow_mod::of_u32(self.low() as u32, e, m.low() as u32)).resize()
        } else if const { W::BITS <= 64 } || m.fits_limbs(1) {
            lift(pow_mod::of_u64(self.low() as u64, e, m.low() as u64)).resize()
        } else if m.is_odd() {
            self.raised_in_limbs(e, m)
        } else {
            self.raised_by_parts(e, m)
        }
    }

    /// An even modulus is an odd one times 2^k. The result is the power modulo the first, plus the
    /// multiple of it that makes the low k bits right.
    fn raised_by_parts(&self, e: &[u64], m: &Self) -> Self {
        let k = m.trailing_zeros();
        let odd = m.unbounded_shr(k);
        let power = if odd == 1u8 { Self::ZERO } else { self.reduced_by(&odd).raised(e, &odd) };
        let missing = self.raised_in_low_bits(e, k).wrapping_sub(power);
        power.wrapping_add(odd.wrapping_mul(missing.wrapping_mul(odd.low_inverse(k)).low_bits(k)))
    }

    /// A value whose low `k` bits are those of the power.
    fn raised_in_low_bits(&self, e: &[u64], k: u32) -> Self {
        // The powers of an odd value repeat after 2^k steps. Those of an even one are then zero.
        let mut power = Self::ONE;
        if !self.is_odd() && bits::length(e) > k {
            return Self::ZERO;
        }
        for i in (0..bits::length(e).min(k)).rev() {
            power = power.wrapping_mul(power);
            if e[(i / 64) as usize] >> (i % 64) & 1 != 0 {
                power = power.wrapping_mul(self);
            }
        }
        power
    }

    /// The inverse of an odd value, in at least its low `k` bits. Each of Newton's steps doubles the
    /// bits that are right, and the value itself has three.
    fn low_inverse(&self, k: u32) -> Self {
        let (mut inverse, mut right) = (*self, 3);
        while right < k {
            let error = self.wrapping_mul(inverse).wrapping_sub(1u8);
            (inverse, right) = (inverse.wrapping_sub(inverse.wrapping_mul(error)), 2 * right);
        }
        inverse
    }

    /// For an odd modulus.
    fn raised_in_limbs(&self, e: &[u64], m: &Self) -> Self {
        let (mut power, m) = (self.buffered(), m.view());
        let mut table = Buffer::<W, { pow_mod::TABLE }>::new();
        let mut scratch = Buffer::<W, { pow_mod::SCRATCH }>::new();
        let (x, m, table, scratch) =
            (power.get_mut(), m.limbs(), table.get_mut(), scratch.get_mut());
        let len = significant(m);
        macro_rules! if_short {
            ($($k:literal)*) => {$(
                if const { Self::LIMBS == $k } && 2 * len > $k {
                    pow_mod::short::<$k>(x, e, m, table, scratch);
                    return Self::from_buffer(&power);
                }
            )*};
        }
        if_short!(2 3 4 5 6 7 8);
        pow_mod::any(&mut x[..len], e, &m[..len], table, scratch);
        Self::from_buffer(&power)
    }
}

//! Constants that are long enough for any precision, and products with them.

use super::fraction::Fraction;
use super::mixed::Mixed;
use crate::limbs::mul::scale;
use crate::limbs::word::mul_add;

/// The limbs after the point: those of the top precision, of the widest operand, and three more.
const POINT: usize = 87;

/// A constant that is not negative. Its own error is far below any ulp that it is read to.
#[derive(Clone, Copy)]
pub(crate) struct Constant(pub(crate) [u64; POINT + 1]);

impl Constant {
    pub(crate) const ONE: Self = Self::from_mixed(Mixed::new(1, Fraction::ZERO));

    const fn from_mixed(value: Mixed<POINT>) -> Self {
        let mut limbs = [value.whole; POINT + 1];
        limbs.split_at_mut(POINT).0.copy_from_slice(&value.fraction.0);
        Self(limbs)
    }

    const fn to_mixed(self) -> Mixed<POINT> {
        Mixed::new(self.0[POINT], self.fraction())
    }

    /// The part after the point, short by less than 1 ulp.
    #[inline(always)]
    pub(crate) const fn fraction<const N: usize>(&self) -> Fraction<N> {
        Fraction::below(&self.0, POINT)
    }

    /// The constant over `radix^places`: what turns a raw integer into its value times the constant.
    pub(crate) const fn per_raw(&self, radix: u32, places: u32) -> Self {
        let Factor { mantissa, exponent, .. } = Factor::new(self, radix, -(places as i32));
        Self::from_mixed(mantissa.to_mixed().shifted(exponent))
    }

    /// The product with an integer of up to 16 limbs, modulo 2^64. It is short by less than 2 ulps for
    /// each of those limbs.
    ///
    /// As in Payne and Hanek's reduction, each limb meets only the limbs of the constant that matter:
    /// those above make multiples of 2^64, and those below less than 1 ulp. Cutting loses another.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn times<const N: usize>(&self, integer: &[u64]) -> Mixed<N> {
        let mut sum = Mixed::ZERO;
        each!(for i in 0..integer.len() {
            let (limb, start) = (integer[i], POINT - N - i);
            if i == 0 || limb != 0 {
                let mut carry = mul_add(self.0[start - 1], limb, 0, 0).1;
                each!(for j in 0..N {
                    (sum.fraction.0[j], carry) =
                        mul_add(self.0[start + j], limb, sum.fraction.0[j], carry);
                });
                sum.whole = mul_add(self.0[start + N], limb, sum.whole, carry).0;
            }
        });
        sum
    }
}

/// A constant of any size: `mantissa * 2^exponent`.
pub(crate) struct Factor {
    /// Exactly 1, or else from a half up to 1.
    mantissa: Constant,
    pub(crate) exponent: i32,
}

impl Factor {
    /// `constant * radix^power`.
    pub(crate) const fn new(constant: &Constant, radix: u32, power: i32) -> Self {
        let mut factor = Self::normalised(constant.to_mixed(), power);
        let mut fives = if radix == 10 { power.unsigned_abs() } else { 0 };
        while fives > 0 {
            let step = if fives < 27 { fives } else { 27 };
            let (mut mantissa, multiple) = (factor.mantissa, 5u64.pow(step));
            let value = if power > 0 {
                scale(&mut mantissa.0, multiple, 0);
                mantissa.to_mixed()
            } else {
                Mixed::new(0, mantissa.fraction().div_limb(mantissa.0[POINT], multiple))
            };
            factor = Self::normalised(value, factor.exponent);
            fives -= step;
        }
        factor
    }

    const fn normalised(value: Mixed<POINT>, exponent: i32) -> Self {
        let is_one = value.whole == 1 && value.fraction.is_zero();
        let excess = if is_one { 0 } else { value.length() as i32 - 64 * POINT as i32 };
        Self { mantissa: Constant::from_mixed(value.shifted(-excess)), exponent: exponent + excess }
    }

    /// The most that [`apply`](Self::apply) adds to an error, in ulps.
    pub(crate) const fn error(limbs: usize) -> usize {
        limbs + 3
    }

    /// The product of the mantissa and a value that is not negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn apply<const N: usize>(&self, value: Mixed<N>) -> Mixed<N> {
        if self.mantissa.0[POINT] == 1 {
            return value;
        }
        let part = value.fraction.mul(&self.mantissa.fraction());
        self.mantissa.times(&[value.whole]).add(&Mixed::new(0, part))
    }
}

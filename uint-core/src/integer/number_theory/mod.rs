//! Common divisors, and arithmetic modulo any `m`.

mod pow_mod;

use super::results::Results;
use super::rules::{Difference, Product, Sum, Union};
use crate::limbs::div;
use crate::limbs::number_theory::gcd;
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The sign of a modulus: only [`Unsigned`].
///
/// ```
/// assert_eq!(widint::int!(8; -1).add_mod(0, 7u8), 6);
/// ```
#[diagnostic::on_unimplemented(
    message = "a modulus must be unsigned",
    label = "this is signed",
    note = "a bare literal is an `i32`: give it a suffix, as in `97u8`; convert a variable with `.abs()` or `.narrow()`"
)]
pub trait UnsignedModulus {}

#[diagnostic::do_not_recommend]
impl UnsignedModulus for Unsigned {}

/// The sign of a modular exponent: only [`Unsigned`].
///
/// ```
/// assert_eq!(widint::uint!(8; 2).pow_mod(10u8, 1000u16), 24);
/// ```
#[diagnostic::on_unimplemented(
    message = "the exponent of `pow_mod` must be unsigned",
    label = "this is signed",
    note = "a bare literal is an `i32`: give it a suffix, as in `65537u32`; for a negative power, raise the result of `inv_mod`"
)]
pub trait UnsignedExponent {}

#[diagnostic::do_not_recommend]
impl UnsignedExponent for Unsigned {}

/// The type of a modulus, and of every result modulo it.
type Residue<M> = Integer<Unsigned, <M as Operand>::Width>;

#[inline]
#[track_caller]
const fn modulus<M: Operand>(m: M) -> Residue<M> {
    let m = lift(m);
    assert!(!m.is_zero(), "attempt to calculate with a modulus of zero");
    m.resize()
}

/// # Number theory
///
/// The operands may have any sign and width. The modulus `m` is unsigned, and must not be zero. A
/// result modulo `m` has the type of `m`, and is from 0 to `m - 1`.
///
/// The time taken depends on the values, so these are not for secret keys.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The greatest common divisor, as a `UInt<max(N, M)>`. If one operand is 0, it is the absolute
    /// value of the other.
    ///
    /// ```
    /// use widint::{UInt, int, uint};
    ///
    /// let common: UInt<16> = int!(8; -84).gcd(uint!(16; 1000));
    /// assert_eq!(common, 4);
    /// ```
    #[inline]
    pub const fn gcd<R: Operand>(self, rhs: R) -> <Self as Results>::Wider<R> {
        Integer::common_divisor(&self.abs().resize(), &lift(rhs).abs().resize())
    }

    /// The least common multiple, as a `UInt<N + M>`. It is 0 if either operand is.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// let period: UInt<16> = uint!(8; 250).lcm(uint!(8; 240));
    /// assert_eq!(period, 6000);
    /// ```
    #[inline]
    pub const fn lcm<R: Operand>(self, rhs: R) -> <Self as Results>::Joined<R> {
        if self.is_zero() {
            return Integer::ZERO;
        }
        self.abs().wrapping_div(self.gcd(rhs)).raw_mul(&lift(rhs).abs())
    }

    /// `self + rhs`, modulo `m`.
    ///
    /// # Panics
    ///
    /// If `m` is zero.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 22).add_mod(5, 24u8), 3);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn add_mod<R: Operand, M: Operand<Sign: UnsignedModulus>>(
        self,
        rhs: R,
        m: M,
    ) -> Integer<Unsigned, M::Width> {
        let (m, sum): (_, Sum<S, W, R>) = (modulus(m), self.raw_add(&lift(rhs)));
        // Operands that are already below `m` need no division.
        let lowered = if sum.is_below(&m) { sum } else { sum.raw_sub(&m) };
        lowered.reduced_by(&m)
    }

    /// `self - rhs`, modulo `m`.
    ///
    /// # Panics
    ///
    /// If `m` is zero.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 3).sub_mod(5, 24u8), 22);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn sub_mod<R: Operand, M: Operand<Sign: UnsignedModulus>>(
        self,
        rhs: R,
        m: M,
    ) -> Integer<Unsigned, M::Width> {
        let (m, difference): (_, Difference<S, W, R>) = (modulus(m), self.raw_sub(&lift(rhs)));
        difference.raised_if_negative(&m).reduced_by(&m)
    }

    /// `self * rhs`, modulo `m`.
    ///
    /// # Panics
    ///
    /// If `m` is zero.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// let next: UInt<31> = uint!(31; 0x4000_0000).mul_mod(48_271, UInt::<31>::MAX);
    /// assert_eq!(next, 1_073_765_959);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn mul_mod<R: Operand, M: Operand<Sign: UnsignedModulus>>(
        self,
        rhs: R,
        m: M,
    ) -> Integer<Unsigned, M::Width> {
        let product: Product<S, W, R> = self.raw_mul(&lift(rhs));
        product.product_reduced_by(&modulus(m))
    }

    /// `self` to the power `exponent`, modulo `m`. The exponent is unsigned, and 0<sup>0</sup> is 1.
    ///
    /// # Panics
    ///
    /// If `m` is zero.
    ///
    /// ```
    /// let p = widint::UInt::<521>::MAX;
    /// assert_eq!(widint::uint!(2; 3).pow_mod(p.wrapping_sub(1), p), 1);
    /// ```
    #[doc(alias = "modpow")]
    #[inline]
    #[track_caller]
    pub fn pow_mod<E: Operand<Sign: UnsignedExponent>, M: Operand<Sign: UnsignedModulus>>(
        self,
        exponent: E,
        m: M,
    ) -> Integer<Unsigned, M::Width> {
        let (exponent, m) = (lift(exponent), modulus(m));
        if exponent.is_zero() || m == 1u8 {
            return lift(m != 1u8).resize();
        }
        self.reduced_by(&m).raised(exponent.view().limbs(), &m)
    }

    /// The inverse of `self` modulo `m`, or `None` if they have a common factor. Modulo 1 it is 0.
    ///
    /// # Panics
    ///
    /// If `m` is zero.
    ///
    /// ```
    /// use widint::uint;
    ///
    /// assert_eq!(uint!(8; 7).inv_mod(26u8).unwrap(), 15);
    /// assert_eq!(uint!(8; 13).inv_mod(26u8), None);
    /// ```
    #[doc(alias = "modinv")]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn inv_mod<M: Operand<Sign: UnsignedModulus>>(
        self,
        m: M,
    ) -> Option<Integer<Unsigned, M::Width>> {
        let m = modulus(m);
        let x = self.reduced_by(&m);
        if x.is_zero() {
            return if m.equals(&UInt::<1>::MAX) { Some(x) } else { None };
        }
        x.inverse(&m)
    }

    #[inline]
    const fn raised_if_negative<V: Width>(
        &self,
        m: &Integer<Unsigned, V>,
    ) -> Union<S, W, Integer<Unsigned, V>> {
        if self.is_negative() { self.raw_add(m) } else { self.resize() }
    }

    /// The commonest moduli fill two to four limbs. Inlined with every length a constant, their
    /// division also sheds its quotient.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn product_reduced_by<V: Width>(&self, m: &Integer<Unsigned, V>) -> Integer<Unsigned, V> {
        let (u, v) = (self.view(), m.view());
        macro_rules! if_short {
            ($($n:literal)*) => {$(
                if const { Self::WIDE && Self::LIMBS == 2 * $n && Buffer::<V>::LEN == $n }
                    && v.limbs()[$n - 1] != 0
                    && !self.is_negative()
                {
                    let mut rest = Buffer::new();
                    div::by_limbs::<$n>(&mut [0; 2 * $n], rest.get_mut(), u.limbs(), v.limbs());
                    return Integer::from_buffer(&rest);
                }
            )*};
        }
        if_short!(2 3 4);
        self.rem_euclid(m).resize()
    }

    #[inline]
    pub(super) const fn reduced_by<V: Width>(
        &self,
        m: &Integer<Unsigned, V>,
    ) -> Integer<Unsigned, V> {
        if !self.is_negative() && self.is_below(m) {
            self.resize()
        } else {
            self.rem_euclid(m).resize()
        }
    }
}

impl<W: Width> Integer<Unsigned, W> {
    #[inline]
    const fn common_divisor(&self, other: &Self) -> Self {
        let (x, y) = (self.low(), other.low());
        if const { W::BITS <= 32 } {
            Self::from_low(gcd::of_u32(x as u32, y as u32) as u128)
        } else if const { W::BITS <= 64 } {
            Self::from_low(gcd::of_u64(x as u64, y as u64) as u128)
        } else if const { W::BITS <= 128 } {
            Self::from_low(gcd::of_u128(x, y))
        } else if self.fits_limbs(2) && other.fits_limbs(2) {
            UInt::<128>::from_low(gcd::of_u128(x, y)).resize()
        } else {
            let (mut a, mut b) = (self.buffered(), other.buffered::<W>());
            gcd::gcd(a.get_mut(), b.get_mut(), Buffer::<W, { gcd::SCRATCH }>::new().get_mut());
            Self::from_buffer(&a)
        }
    }

    /// For a value from 1 to `m - 1`.
    #[inline]
    const fn inverse(&self, m: &Self) -> Option<Self> {
        if const { W::BITS > 64 } && !m.fits_limbs(1) {
            let (mut x, mut scratch) =
                (self.buffered(), Buffer::<W, { gcd::INVERT_SCRATCH }>::new());
            let (m, scratch) = (m.view(), scratch.get_mut());
            let exists = if const { Self::LIMBS <= 4 } && m.limbs()[Self::LIMBS - 1] != 0 {
                gcd::inlined_invert(x.get_mut(), m.limbs(), scratch)
            } else {
                gcd::invert(x.get_mut(), m.limbs(), scratch)
            };
            return if exists { Some(Self::from_buffer(&x)) } else { None };
        }
        Some(lift(some!(gcd::invert_word(self.low() as u64, m.low() as u64))).resize())
    }
}

//! Bit fields and single bits.

use core::hint::cold_path;

use super::results::Results;
use crate::limbs::{bits, shift, unsigned};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::bounds::HasBits;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Count, Plus, Width};

/// The sign of a mask: only [`Unsigned`].
///
/// ```
/// assert_eq!(widint::uint!(8; 0xFF).and_not(1u32 << 7), 0x7F);
/// ```
#[diagnostic::on_unimplemented(
    message = "the mask of `and_not` must be unsigned",
    label = "this is signed, and a negative mask would clear every bit above its own",
    note = "a bare literal is an `i32`: give it a suffix, as in `1u32 << 31`; convert a variable with `.cast_unsigned()`"
)]
pub trait UnsignedMask {}

#[diagnostic::do_not_recommend]
impl UnsignedMask for Unsigned {}

/// # Bits
///
/// These work on the N bits of the two's complement value, however large its storage is. Bit 0 is
/// the lowest.
impl<S: Sign, W: Width> Integer<S, W> {
    /// The bits from `HI` down to `LO`, inclusive, as a `UInt<HI - LO + 1>`. A range that is
    /// backwards or past the top does not compile.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// let middle: UInt<4> = uint!(12; 0xABC).bits::<7, 4>();
    /// assert_eq!(middle, 0xB);
    /// ```
    #[inline]
    pub const fn bits<const HI: usize, const LO: usize>(
        self,
    ) -> <Self as Results>::Field<Bits<HI>, Bits<LO>>
    where
        W: HasBits<HI, LO>,
        Bits<HI>: Count,
        Bits<LO>: Count,
    {
        self.raw_shr(LO as u32).normalize()
    }

    /// The value with the bits from `HI` down to `LO` replaced by `field`.
    ///
    /// ```
    /// use widint::uint;
    /// assert_eq!(uint!(12; 0xABC).with_bits::<7, 4>(uint!(_; 1)), 0xA1C);
    /// ```
    #[inline]
    pub const fn with_bits<const HI: usize, const LO: usize>(
        self,
        field: <Self as Results>::Field<Bits<HI>, Bits<LO>>,
    ) -> Self
    where
        W: HasBits<HI, LO>,
        Bits<HI>: Count,
        Bits<LO>: Count,
    {
        self.replaced(field, LO as u32)
    }

    /// The bits of `self` followed by the M bits of `low`, as a `UInt<N + M>`.
    ///
    /// ```
    /// use widint::{int, uint};
    /// assert_eq!(uint!(4; 0xA).concat(int!(8; -1)), 0xAFF);
    /// ```
    #[inline]
    pub const fn concat<R: Operand>(self, low: R) -> <Self as Results>::Joined<R> {
        let low: Integer<Unsigned, Plus<W, R::Width>> = lift(low).cast_unsigned().resize();
        low.raw_deposit(&self.cast_unsigned(), R::Width::BITS)
    }

    /// Whether bit `index` is set.
    ///
    /// # Panics
    ///
    /// If `index` is N or more.
    ///
    /// ```
    /// assert!(widint::uint!(4; 0b0100).bit(2));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn bit(self, index: u32) -> bool {
        assert!(index < W::BITS, "bit index is not below the width");
        if Self::WIDE {
            return self.view().limbs()[(index / 64) as usize] >> (index % 64) & 1 != 0;
        }
        on_primitive!(W::BITS, |U| self.low() as U >> index & 1 != 0)
    }

    /// The value with bit `index` set to `value`.
    ///
    /// # Panics
    ///
    /// If `index` is N or more.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; 1).with_bit(3, true), -7);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn with_bit(self, index: u32, value: bool) -> Self {
        assert!(index < W::BITS, "bit index is not below the width");
        if const { W::BITS > 64 } {
            let mut out = self.buffered();
            bits::set(out.get_mut(), index, value);
            let out = Self::from_buffer(&out);
            return if S::SIGNED { out.normalize() } else { out };
        }
        self.replaced(lift(value), index)
    }

    /// The value with the bits of `mask` cleared, and all others kept.
    ///
    /// The mask is unsigned, and of any width. Prefer this to `x & !mask`, which also clears every
    /// bit above a narrower mask. The manual's page on masks explains why.
    ///
    /// ```
    /// let (x, mask) = (widint::uint!(16; 0xABCD), 0x0Fu8);
    /// assert_eq!(x.and_not(mask), 0xABC0);
    /// assert_eq!(x & !mask, 0xC0);
    /// ```
    #[doc(alias = "clear_bits", alias = "bic")]
    #[inline]
    pub const fn and_not<R: Operand<Sign: UnsignedMask>>(self, mask: R) -> Self {
        let kept: Self = self.raw_and(&lift(mask).raw_not::<S, W>());
        if S::SIGNED { kept.normalize() } else { kept }
    }

    /// The lowest `count` bits, read as unsigned.
    ///
    /// # Panics
    ///
    /// If `count` is above N.
    ///
    /// ```
    /// assert_eq!(widint::int!(16; -1).low_bits(5), 31);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn low_bits(self, count: u32) -> Integer<Unsigned, W> {
        if count >= W::BITS {
            cold_path();
            assert!(count == W::BITS, "bit count is above the width");
            return self.cast_unsigned();
        } else if Self::WIDE {
            let mut out = self.buffered();
            bits::clear_from(out.get_mut(), count);
            return Integer::from_buffer(&out);
        }
        let x = self.low();
        Integer::from_low(on_primitive!(W::BITS, |U| (x as U & !U::MAX.wrapping_shl(count)) as u128))
    }

    /// The lowest `count` bits, read as two's complement.
    ///
    /// # Panics
    ///
    /// If `count` is zero or above N.
    ///
    /// ```
    /// assert_eq!(widint::uint!(16; 0x0FFE).sign_extend(12), -2);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn sign_extend(self, count: u32) -> Integer<Signed, W> {
        assert!(count >= 1 && count <= W::BITS, "bit count is zero or above the width");
        if const { W::BITS > 64 } {
            let mut out = self.buffered();
            bits::extend_sign(out.get_mut(), count);
            return Integer::from_buffer(&out);
        }
        let above = W::BITS + Self::SPARE - count;
        Integer::from_low(on_storage!(Signed, W, |P| ((self.low() as P) << above >> above) as u128))
    }

    /// The N bits in the opposite order.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b00011).reverse_bits(), 0b11000);
    /// ```
    #[inline]
    pub const fn reverse_bits(self) -> Self {
        if const { W::BITS <= 64 } {
            let x = self.low();
            return Self::from_low(
                on_storage!(S, W, |P| ((x as P).reverse_bits() >> Self::SPARE) as u128)
            );
        }
        let (mut reversed, mut out) = (self.buffered::<W>(), Buffer::new());
        bits::reverse(reversed.get_mut());
        shift::right(out.get_mut(), unsigned(reversed.get()), W::BITS.wrapping_neg() % 64);
        Self::from_buffer(&out).normalize()
    }

    /// `!self`.
    #[inline]
    pub(crate) const fn inverted(self) -> Self {
        if S::SIGNED { self.raw_not() } else { self.raw_xor(&Self::MAX) }
    }

    #[inline]
    const fn replaced<V: Width>(self, field: Integer<Unsigned, V>, offset: u32) -> Self {
        let hole: Self = Integer::<Unsigned, V>::MAX.raw_shl::<S, W>(offset).raw_not();
        let out = self.raw_and::<S, W, S, W>(&hole).raw_deposit(&field, offset);
        if S::SIGNED { out.normalize() } else { out }
    }
}

// Declared last, so that rustdoc lists the methods above first.
mod counts;

//! Shifts and rotations by a count known only at run time.

use crate::limbs::shift;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

#[cold]
#[track_caller]
pub(super) const fn negative_count() -> ! {
    panic!("attempt to shift by a negative count")
}

/// A shift count. Everything from `u32::MAX` up shifts all bits out alike.
#[inline]
#[track_caller]
const fn whole<R: Operand>(count: R) -> u32 {
    let count = lift(count);
    if count.is_negative() { negative_count() } else { count.saturate() }
}

macro_rules! bounded_shifts {
    ($op:literal $raw:ident: $checked:ident $wrapping:ident $overflowing:ident, $by_one:literal) => {
        #[doc = concat!("`self ", $op, " count` within N bits, or `None` unless `count` is in `0..N`.")]
        #[doc = concat!("\n```\nassert_eq!(widint::uint!(5; 18).", stringify!($checked), "(5), None);\n```")]
        #[inline]
        #[must_use]
        pub const fn $checked<R: Operand>(self, count: R) -> Option<Self> {
            if Self::is_position(count) { Some(self.$raw(lift(count).low() as u32)) } else { None }
        }

        #[doc = concat!("`self ", $op, " count` within N bits, with `count` taken modulo N.")]
        #[doc = concat!("\n```\nassert_eq!(widint::uint!(5; 18).", stringify!($wrapping), "(6), ", $by_one, ");\n```")]
        #[inline]
        pub const fn $wrapping<R: Operand>(self, count: R) -> Self {
            self.$raw(Self::reduced(count))
        }

        #[doc = concat!("[`", stringify!($wrapping), "`](Self::", stringify!($wrapping), "), and whether `count` was outside `0..N`.")]
        #[doc = concat!("\n```\nassert!(widint::uint!(5; 18).", stringify!($overflowing), "(6).1);\n```")]
        #[inline]
        pub const fn $overflowing<R: Operand>(self, count: R) -> (Self, bool) {
            (self.$wrapping(count), !Self::is_position(count))
        }
    };
}

/// # Shifts in one type
///
/// As in `core`, the `checked_`, `wrapping_` and `overflowing_` forms check or wrap only the count.
/// Bits that are shifted out are not an overflow.
impl<S: Sign, W: Width> Integer<S, W> {
    /// Shifts left, dropping the bits that are shifted out. A count of N or more gives zero.
    ///
    /// # Panics
    ///
    /// If the count is negative.
    ///
    /// ```
    /// assert_eq!(widint::uint!(4; 0b0111).unbounded_shl(2), 0b1100);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn unbounded_shl<R: Operand>(self, count: R) -> Self {
        let count = whole(count);
        if count < W::BITS { self.shl_within(count) } else { Self::ZERO }
    }

    /// `self >> count`: the value divided by 2<sup>count</sup>, rounded down.
    ///
    /// # Panics
    ///
    /// If the count is negative.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -5).unbounded_shr(1000), -1);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn unbounded_shr<R: Operand>(self, count: R) -> Self {
        self.raw_shr(whole(count))
    }

    /// Shifts the N bits right and fills with zeros, whatever the sign: `>>>` in `exact!`.
    ///
    /// # Panics
    ///
    /// If the count is negative.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -1).unsigned_shr(1), 7);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn unsigned_shr<R: Operand>(self, count: R) -> Self {
        self.cast_unsigned().unbounded_shr(count).wrapped()
    }

    bounded_shifts!("<<" shl_within: checked_shl wrapping_shl overflowing_shl, 4);
    bounded_shifts!(">>" raw_shr: checked_shr wrapping_shr overflowing_shr, 9);

    /// Rotates the N bits left, by the count modulo N.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b10011).rotate_left(1), 0b00111);
    /// ```
    #[inline]
    pub const fn rotate_left<R: Operand>(self, count: R) -> Self {
        let (bits, count) = (self.cast_unsigned(), Self::reduced(count));
        if const { !Self::WIDE } {
            let rotated = on_primitive!(W::BITS, |U| {
                let x = bits.low() as U;
                (if Self::SPARE == 0 {
                    x.rotate_left(count)
                } else {
                    x << count | x >> (W::BITS - count)
                }) as u128
            });
            return Self::from_low(rotated).normalize();
        }
        if const { Self::SPARE == 0 && Self::LIMBS > shift::SHORT } {
            let mut out = Buffer::new();
            shift::rotate(out.get_mut(), self.view().limbs(), count);
            return Self::from_buffer(&out);
        }
        let wrapped_round: Self = bits.raw_shr((W::BITS - count) % W::BITS);
        let rotated: Self = bits.raw_shl::<S, W>(count).raw_or(&wrapped_round);
        rotated.normalize()
    }

    /// Rotates the N bits right, by the count modulo N.
    ///
    /// ```
    /// assert_eq!(widint::uint!(5; 0b10011).rotate_right(1), 0b11001);
    /// ```
    #[inline]
    pub const fn rotate_right<R: Operand>(self, count: R) -> Self {
        let (bits, count) = (self.cast_unsigned(), Self::reduced(count));
        if const { !Self::WIDE } {
            let rotated = on_primitive!(W::BITS, |U| {
                let x = bits.low() as U;
                (if Self::SPARE == 0 {
                    x.rotate_right(count)
                } else {
                    x >> count | x << (W::BITS - count)
                }) as u128
            });
            return Self::from_low(rotated).normalize();
        }
        self.rotate_left(W::BITS - count)
    }

    #[inline]
    const fn shl_within(self, count: u32) -> Self {
        self.raw_shl::<S, W>(count).normalize()
    }

    #[inline]
    const fn is_position<R: Operand>(count: R) -> bool {
        let count = lift(count);
        !count.is_negative() && count.is_below(&lift(W::BITS))
    }

    /// The count modulo N. N need not be a power of two, so a mask alone will not do.
    #[inline]
    const fn reduced<R: Operand>(count: R) -> u32 {
        if const { W::BITS.is_power_of_two() } {
            lift(count).low() as u32 % W::BITS
        } else {
            lift(count).rem_euclid(W::BITS).low() as u32
        }
    }
}

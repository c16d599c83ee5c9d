//! Conversions to and from floats.

use crate::limbs::bits;
use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Source, raw};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bits, Width};

/// A float, truncated toward zero to `±significand * 2^shift`.
#[derive(Clone, Copy)]
pub(super) struct Float {
    negative: bool,
    /// Zero for NaN and the infinities.
    significand: u64,
    shift: u32,
    /// Whether the float was finite and lost nothing.
    whole: bool,
    infinite: bool,
}

impl Float {
    #[inline]
    pub(super) const fn of<V: Source>(value: V) -> Self {
        let exponent_bits = if V::FRACTION > 32 { 11 } else { 8 };
        Self::decode(raw(value).low() as u64, V::FRACTION, exponent_bits)
    }

    #[inline]
    const fn decode(bits: u64, fraction_bits: u32, exponent_bits: u32) -> Self {
        let special = (1 << exponent_bits) - 1;
        let negative = bits >> (fraction_bits + exponent_bits) != 0;
        let exponent = (bits >> fraction_bits) as u32 & special;
        let fraction = bits & ((1 << fraction_bits) - 1);
        if exponent == special {
            let infinite = fraction == 0;
            return Self { negative, significand: 0, shift: 0, whole: false, infinite };
        }
        let full = fraction | ((exponent != 0) as u64) << fraction_bits;
        // The exponent at which the lowest stored bit is worth one.
        let unit = special / 2 + fraction_bits;
        let dropped = unit.saturating_sub(exponent);
        let significand = full.unbounded_shr(dropped);
        let whole = significand.unbounded_shl(dropped) == full;
        Self { negative, significand, shift: exponent.saturating_sub(unit), whole, infinite: false }
    }

    #[inline]
    pub(super) const fn wrapped<S: Sign, W: Width>(self) -> Integer<S, W> {
        if self.shift >= W::BITS {
            return Integer::ZERO;
        }
        let signed: Int<64> =
            UInt::<64>::from_low(self.significand as u128).raw_neg_if(self.negative);
        signed.raw_shl(self.shift).normalize()
    }

    /// The truncated value, if it is in range.
    #[inline]
    const fn truncated<S: Sign, W: Width>(self) -> Option<Integer<S, W>> {
        let length = u64::BITS - self.significand.leading_zeros() + self.shift;
        if self.infinite || length > W::BITS {
            return None;
        }
        let magnitude = UInt::<64>::from_low(self.significand as u128).raw_shl(self.shift);
        Integer::with_sign(self.negative, magnitude)
    }

    #[inline]
    pub(super) const fn exactly<S: Sign, W: Width>(self) -> Option<Integer<S, W>> {
        if self.whole { self.truncated() } else { None }
    }

    #[inline]
    const fn clamped<S: Sign, W: Width>(self) -> Integer<S, W> {
        match self.truncated() {
            Some(value) => value,
            None => Integer::limit(self.negative),
        }
    }
}

/// `x as f64`, which would be a library call. Two parts of 53 bits convert exactly, so adding them is the
/// only rounding.
#[inline]
const fn nearest_f64(x: u128, signed: bool) -> f64 {
    const PART: u64 = (1 << 53) - 1;
    let is_long = (if signed { x.wrapping_add(1 << 106) >> 107 } else { x >> 106 }) != 0;
    let (high, low, unit) = if is_long {
        // The 22 bits that are left over only break ties, so they may join any others that are as far down.
        let high = if signed { (x as i128 >> 75) as i64 } else { (x >> 75) as i64 };
        (high, (x >> 22) as u64 | x as u64 & 0x3F_FFFF, 22)
    } else {
        ((x >> 53) as i64, x as u64, 0)
    };
    let sum = high as f64 * (1u64 << 53) as f64 + (low & PART) as i64 as f64;
    sum * f64::from_bits((1023 + unit) << 52)
}

macro_rules! to_float {
    ($(#[$doc:meta])* $name:ident, $float:ident, $bits:ident) => {
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $name(self) -> $float {
            if const { cfg!(target_pointer_width = "64") && W::BITS > 64 && !Self::WIDE } {
                let near = nearest_f64(self.low(), S::SIGNED);
                // Rounding again is right unless the first rounding gave a tie.
                let dropped = f64::MANTISSA_DIGITS - $float::MANTISSA_DIGITS;
                if near.to_bits().trailing_zeros() + 1 != dropped {
                    return near as $float;
                }
                #[cold]
                const fn cast(x: u128, signed: bool) -> $float {
                    if signed { x as i128 as $float } else { x as $float }
                }
                return cast(self.low(), S::SIGNED);
            } else if !Self::WIDE {
                let x = self.low();
                return on_primitive!(W::BITS, |U, I| {
                    if S::SIGNED { x as I as $float } else { x as U as $float }
                });
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            const fn nearest(size: &[u64]) -> $float {
                match bits::highest_one(size) {
                    None | Some(..64) => size[0] as $float,
                    Some(position) if position >= $float::MAX_EXP as u32 => $float::INFINITY,
                    Some(position) => {
                        // Scaling by a power of two is exact, or overflows where the rounded value does.
                        let exponent = (position - 62 + $float::MAX_EXP as u32 - 1) as $bits;
                        let scale = $float::from_bits(exponent << ($float::MANTISSA_DIGITS - 1));
                        bits::significand(size, position) as i64 as $float * scale
                    }
                }
            }
            if self.is_negative() { -nearest(self.magnitude().get()) } else { nearest(self.view().limbs()) }
        }
    };
}

/// # Floats
impl<S: Sign, W: Width> Integer<S, W> {
    to_float! {
        /// The nearest `f32`, with ties to even, or an infinity if the value is too large.
        ///
        /// ```
        /// use widint::{UInt, uint};
        ///
        /// assert_eq!(uint!(25; 16_777_217).to_f32(), 16_777_216.0);
        /// assert_eq!(UInt::<200>::MAX.to_f32(), f32::INFINITY);
        /// ```
        to_f32, f32, u32
    }

    to_float! {
        /// The nearest `f64`, with ties to even, or an infinity if the value is too large.
        ///
        /// ```
        /// assert_eq!(widint::Int::<201>::MIN.to_f64(), -(2f64.powi(200)));
        /// ```
        to_f64, f64, u64
    }

    /// `saturating_from` for a float. Up to 64 bits, the processor has the conversion.
    #[inline]
    pub(super) const fn clamped_float<V: Source>(value: V) -> Self {
        if const { W::BITS > 64 } {
            return Float::of(value).clamped();
        }
        let bits = raw(value).low();
        let (single, double) = (f32::from_bits(bits as u32), f64::from_bits(bits as u64));
        on_primitive!(W::BITS, |U, I| {
            let whole = match const { (S::SIGNED, V::FRACTION > 32) } {
                (true, true) => double as I as u128,
                (true, false) => single as I as u128,
                (false, true) => double as U as u128,
                (false, false) => single as U as u128,
            };
            Integer::<S, Bits<{ U::BITS as usize }>>::from_low(whole).clamped()
        })
    }
}

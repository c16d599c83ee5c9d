//! Conversions to and from floats, each rounded once.

use super::rescale::{lower_by, raise_by};
use super::value::Scaled;
use crate::integer::rounding::mode::RoundMode;
use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Source, raw};
use crate::support::printed::Printed;
use crate::typelevel::scale::{Gain, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

/// The fields of an IEEE 754 format.
#[derive(Clone, Copy)]
struct Ieee {
    fraction_bits: u32,
    exponent_bits: u32,
}

impl Ieee {
    const SINGLE: Self = Self { fraction_bits: 23, exponent_bits: 8 };
    const DOUBLE: Self = Self { fraction_bits: 52, exponent_bits: 11 };

    /// The exponent field of NaN and the infinities.
    const fn special(self) -> u64 {
        (1 << self.exponent_bits) - 1
    }

    const fn bias(self) -> u32 {
        (1 << (self.exponent_bits - 1)) - 1
    }

    /// The power of two that the smallest subnormal is.
    const fn least(self) -> i32 {
        1 - (self.bias() + self.fraction_bits) as i32
    }

    /// The bits of the float nearest to `x * 2^-shift`. `x` has at least two bits to drop.
    const fn nearest<W: Width>(self, x: Integer<Unsigned, W>, shift: u32) -> u64 {
        let unit = (x.bit_length() - 1 - self.fraction_bits) as i32 - shift as i32;
        let unit = if unit < self.least() { self.least() } else { unit };
        let exponent = (unit - self.least()) as u64;
        if exponent + 1 >= self.special() {
            return self.special() << self.fraction_bits;
        }
        // The significand's leading one adds to the exponent field, and so does its carry.
        let significand: UInt<64> =
            x.raw_shr_round((unit + shift as i32) as u32, RoundMode::HalfEven);
        (exponent << self.fraction_bits) + significand.get()
    }
}

/// A float, rounded to a raw integer.
enum Rounded<T> {
    Within(T),
    Outside { negative: bool },
    NotANumber,
}

macro_rules! to_float {
    ($(#[$doc:meta])* $name:ident -> $float:ident $bits:ident, $format:expr, exact to ten to the $tens:literal) => {
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $name(self) -> $float {
            let raw = self.raw();
            if const { R::RADIX == 2 && P::PLACES < $format.bias() }
                && let whole = raw.$name()
                && (const { W::BITS <= $format.bias() } || whole.is_finite())
            {
                // The product is not subnormal, so it is exact.
                let exponent = $format.bias().wrapping_sub(P::PLACES) as $bits;
                return whole * $float::from_bits(exponent << $format.fraction_bits);
            }
            if const { R::RADIX == 10 && P::PLACES <= $tens }
                && raw.abs().bit_length() <= $float::MANTISSA_DIGITS
            {
                // Both are exact, so the division is the one rounding.
                return raw.$name() / const { 10u128.wrapping_pow(P::PLACES) as $float };
            }
            let magnitude = $float::from_bits(self.nearest_magnitude($format) as $bits);
            if raw.is_negative() { -magnitude } else { magnitude }
        }
    };
}

/// # Floats
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// Converts an `f32`, an `f64` or an integer, rounding its exact value by `mode`. It gives
    /// `None` for NaN, or if the result is out of range.
    ///
    /// The float `0.1` is not a tenth, but a little more. For a constant, use `fixed!`.
    ///
    /// ```
    /// use widint::RoundMode::{Ceil, HalfEven};
    /// use widint::{Decimal, UInt};
    ///
    /// type Cents = Decimal<UInt<8>, 2>;
    /// assert_eq!(Cents::from_float(0.1, HalfEven).unwrap().to_string(), "0.10");
    /// assert_eq!(Cents::from_float(0.1, Ceil).unwrap().to_string(), "0.11");
    /// assert_eq!(Cents::from_float(2.56, HalfEven), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_float<V: Source>(value: V, mode: RoundMode) -> Option<Self> {
        match Self::rounded(value, mode) {
            Rounded::Within(raw) => Some(Self::from_raw(raw)),
            _ => None,
        }
    }

    /// Converts the decimal number that an `f32` or `f64` prints as, rounded by `mode`. It gives
    /// `None` for NaN, or if the result is out of range. It also takes an integer.
    ///
    /// Use it for a float that was parsed from decimal text: it reads `0.29` as exactly 0.29,
    /// although the float is slightly less. That recovers the text if it had at most 15 significant
    /// digits, or 6 for an `f32`.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::Trunc, UInt};
    ///
    /// type Cents = Decimal<UInt<8>, 2>;
    /// assert_eq!(Cents::from_float_digits(0.29, Trunc).unwrap().to_string(), "0.29");
    /// assert_eq!(Cents::from_float(0.29, Trunc).unwrap().to_string(), "0.28");
    /// ```
    #[must_use]
    pub fn from_float_digits<V: Source>(value: V, mode: RoundMode) -> Option<Self> {
        let bits = raw(value).low();
        // A sign, 17 digits, a point and an exponent come to 24 bytes.
        let text = match V::FRACTION {
            0 => return Self::from_float(value, mode),
            1..=32 => Printed::<24>::new(format_args!("{:e}", f32::from_bits(bits as u32))),
            _ => Printed::<24>::new(format_args!("{:e}", f64::from_bits(bits as u64))),
        };
        Self::from_str_round(text?.as_str(), mode).ok()
    }

    /// [`from_float`](Self::from_float), clamped to the range. NaN gives 0.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::HalfEven};
    ///
    /// type Q15 = Fixed<Int<16>, 15>;
    /// assert_eq!(Q15::saturating_from_float(1.0f32, HalfEven), Q15::MAX);
    /// ```
    #[inline]
    pub const fn saturating_from_float<V: Source>(value: V, mode: RoundMode) -> Self {
        Self::from_raw(match Self::rounded(value, mode) {
            Rounded::Within(raw) => raw,
            Rounded::Outside { negative } => Integer::limit(negative),
            Rounded::NotANumber => Integer::ZERO,
        })
    }

    to_float! {
        /// The nearest `f32`, with ties to even, or an infinity if the value is too large.
        ///
        /// ```
        /// use widint::{Fixed, Int, fixed};
        /// assert_eq!(fixed!(Fixed<Int<16>, 15>; -0.375).to_f32(), -0.375);
        /// ```
        to_f32 -> f32 u32, Ieee::SINGLE, exact to ten to the 10
    }

    to_float! {
        /// The nearest `f64`, with ties to even, or an infinity if the value is too large.
        ///
        /// ```
        /// use widint::{Decimal, UInt, fixed};
        /// assert_eq!(fixed!(Decimal<UInt<128>, 30>; 0.1).to_f64(), 0.1);
        /// ```
        to_f64 -> f64 u64, Ieee::DOUBLE, exact to ten to the 22
    }

    /// The bits of the float nearest to the magnitude.
    const fn nearest_magnitude(self, format: Ieee) -> u64 {
        type Extra<R, P> = Plus<Gain<R, <P as Scale>::Count>, Bits<56>>;
        if self.is_zero() {
            return 0;
        }
        // The quotient has 56 bits or more, and rounding it to odd cannot make or hide a tie.
        let shift = Extra::<R, P>::BITS;
        let raised: Integer<Unsigned, Plus<W, Extra<R, P>>> = self.raw().abs().raw_shl(shift);
        let quotient: Integer<Unsigned, Plus<W, Extra<R, P>>> =
            lower_by::<R, P::Count, _, _, _>(raised, RoundMode::Odd);
        format.nearest(quotient, shift)
    }

    #[inline]
    const fn rounded<V: Source>(value: V, mode: RoundMode) -> Rounded<Integer<S, W>> {
        if const { V::FRACTION == 0 } {
            return Self::times_power_of_two(raise_by::<R, P::Count, _, _>(raw(value)), 0, mode);
        }
        let format = if V::FRACTION > 32 { Ieee::DOUBLE } else { Ieee::SINGLE };
        let bits = raw(value).low() as u64;
        let negative = bits >> (format.fraction_bits + format.exponent_bits) != 0;
        let field = bits >> format.fraction_bits & format.special();
        let fraction = bits & ((1 << format.fraction_bits) - 1);
        if field == format.special() {
            return if fraction == 0 { Rounded::Outside { negative } } else { Rounded::NotANumber };
        }
        let magnitude = fraction | ((field != 0) as u64) << format.fraction_bits;
        let significand: Int<54> = UInt::<53>::from_low(magnitude as u128).raw_neg_if(negative);
        let exponent = format.least() + field.saturating_sub(1) as i32;
        if const { R::RADIX == 2 } {
            Self::times_power_of_two(significand, exponent + P::PLACES as i32, mode)
        } else {
            Self::times_power_of_two(raise_by::<R, P::Count, _, _>(significand), exponent, mode)
        }
    }

    #[inline]
    const fn times_power_of_two<T: Sign, V: Width>(
        x: Integer<T, V>,
        exponent: i32,
        mode: RoundMode,
    ) -> Rounded<Integer<S, W>> {
        let (count, negative) = (exponent.unsigned_abs(), x.is_negative());
        let value = if exponent <= 0 || x.is_zero() {
            x.raw_shr_round::<V>(count, mode).checked()
        } else if x.abs().bit_length() + count <= W::BITS {
            Integer::with_sign(negative, x.abs().raw_shl(count))
        } else {
            None
        };
        match value {
            Some(value) => Rounded::Within(value),
            None => Rounded::Outside { negative },
        }
    }
}

//! Reading text, exactly or rounded once.

use core::str::FromStr;

use super::plain;
use super::scan::Number;
use super::value::Scaled;
use crate::integer::rounding::decimal::LIMB_DIGITS;
use crate::integer::rounding::mode::{Dropped, RoundMode};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::lift;
use crate::text::error::{ParseError, ParseReason};
use crate::typelevel::scale::{Base10, Gain, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

/// # Parsing
///
/// Text is an optional sign, digits with an optional point, and an optional exponent: `1.5`, `+.5`,
/// `5.`, `1_000.50` or `1.5e-3`. Reading takes time linear in its length.
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// Parses the text, and rounds it once by `mode`. [`str::parse`] gives an error instead of
    /// rounding.
    ///
    /// # Errors
    ///
    /// If the text is not a number, or the rounded value is out of range.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt};
    ///
    /// let price = Decimal::<UInt<32>, 2>::from_str_round("19.995", HalfEven).unwrap();
    /// assert_eq!(price.to_string(), "20.00");
    /// ```
    #[inline]
    pub const fn from_str_round(text: &str, mode: RoundMode) -> Result<Self, ParseError> {
        Self::read(text.as_bytes(), Some(mode))
    }

    /// Without a mode, the value must be exact.
    #[inline]
    pub(crate) const fn read(text: &[u8], mode: Option<RoundMode>) -> Result<Self, ParseError> {
        if const { R::RADIX == 10 && P::PLACES <= LIMB_DIGITS }
            && let Some((negative, magnitude)) = plain::read(text, P::PLACES)
            && let Some(magnitude) = lift(magnitude).checked()
            && let Some(raw) = Integer::with_sign(negative, magnitude)
        {
            return Ok(Self::from_raw(raw));
        }
        Self::read_any(text, mode)
    }

    #[inline(never)]
    const fn read_any(text: &[u8], mode: Option<RoundMode>) -> Result<Self, ParseError> {
        let number = match Number::scan(text) {
            Ok(number) => number,
            Err((position, reason)) => return Err(Self::fault(text, position, reason)),
        };
        let negative = number.negative;
        if let Some((magnitude, dropped)) = Self::truncated(&number) {
            // An inexact value is in range only if both its neighbours are.
            let rounding = if let Some(mode) = mode { mode } else { RoundMode::Expand };
            let away = rounding.steps(rounding.leans_away(negative, magnitude.is_odd()), dropped);
            if let Some(magnitude) = magnitude.checked_add(away)
                && let Some(raw) = Integer::with_sign(negative, magnitude)
            {
                if away && mode.is_none() {
                    let position = number.excess(P::PLACES);
                    return Err(Self::fault(text, position, Some(ParseReason::TooManyPlaces)));
                }
                return Ok(Self::from_raw(raw));
            }
        }
        let (position, reason) = match (negative, S::SIGNED) {
            (true, false) => (0, ParseReason::Negative),
            (true, true) => (number.start, ParseReason::TooSmall),
            (false, _) => (number.start, ParseReason::TooLarge),
        };
        Err(Self::fault(text, position, Some(reason)))
    }

    /// The raw magnitude, rounded down, and what that drops; or `None` if it needs more bits.
    const fn truncated(number: &Number<'_>) -> Option<(Integer<Unsigned, W>, Dropped)> {
        if const { R::RADIX == 10 } {
            return digits(number, P::PLACES);
        }
        // Each value of the type, and each tie, has at most P + 1 decimal places. So the digits past
        // those can only tell whether the text lies on such a point or after it.
        type Kept<P> = Plus<<P as Scale>::Count, Bits<1>>;
        let (kept, rest) = some!(digits::<Plus<W, Gain<Base10, Kept<P>>>>(number, P::PLACES + 1));
        if kept.leading_zeros() < P::PLACES {
            return None;
        }
        let (magnitude, dropped) = kept.unbounded_shl(P::PLACES).without_digits::<Kept<P>>();
        let sticky = dropped.sticky | rest.half | rest.sticky;
        Some((some!(magnitude.checked()), Dropped { half: dropped.half, sticky }))
    }

    const fn fault(text: &[u8], position: usize, reason: Option<ParseReason>) -> ParseError {
        ParseError::at(text, position, reason, 10, Self::OUT_OF_RANGE)
    }
}

/// The magnitude times 10^`places`, rounded down, and what that drops.
const fn digits<X: Width>(
    number: &Number<'_>,
    places: u32,
) -> Option<(Integer<Unsigned, X>, Dropped)> {
    let mut limbs = Buffer::new();
    let dropped = some!(number.read(limbs.get_mut(), places));
    Some((some!(Integer::from_limbs(&limbs, false)), dropped))
}

/// Parses the exact value, and gives an error if it would need rounding. Any number of trailing
/// zeros is allowed.
///
/// ```
/// use widint::{Decimal, ParseReason, UInt};
///
/// type Usdc = Decimal<UInt<64>, 6>;
/// assert_eq!("1_000.50".parse::<Usdc>().unwrap().raw(), 1_000_500_000);
/// assert_eq!("1.0000001".parse::<Usdc>().unwrap_err().reason(), ParseReason::TooManyPlaces);
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> FromStr for Scaled<Integer<S, W>, R, P> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text.as_bytes(), None)
    }
}

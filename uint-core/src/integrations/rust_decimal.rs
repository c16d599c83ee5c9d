//! `rust_decimal`: exact conversions. Its `Decimal` is 96 bits and a sign, with 0 to 28 places.

use core::str::FromStr;

use rust_decimal::{Decimal as Foreign, Error};

use crate::integer::rounding::mode::RoundMode;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::{Integer, UInt};
use crate::support::printed::Printed;
use crate::text::error::ParseError;
use crate::typelevel::scale::{Base10, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Max, Width};

const MANTISSA_BITS: u32 = 96;

type Value<S, W, P> = Scaled<Integer<S, W>, Base10, P>;

/// With the `rust_decimal` feature: exact, or the error that `parse` gives for the value's text.
/// Zeros past the type's places are no loss.
///
/// ```
/// use widint::{Decimal, Int, ParseReason};
///
/// type Usd = Decimal<Int<64>, 2>;
/// assert_eq!(Usd::try_from(rust_decimal::Decimal::new(19_900, 3)).unwrap().raw(), 1990);
/// let error = Usd::try_from(rust_decimal::Decimal::new(19_999, 3)).unwrap_err();
/// assert_eq!(error.reason(), ParseReason::TooManyPlaces);
/// ```
impl<S: Sign, W: Width, P: Scale> TryFrom<Foreign> for Value<S, W, P> {
    type Error = ParseError;

    #[inline]
    fn try_from(value: Foreign) -> Result<Self, ParseError> {
        exactly(value).map_or_else(|| from_text(value), Ok)
    }
}

fn exactly<S: Sign, W: Width, P: Scale>(value: Foreign) -> Option<Value<S, W, P>> {
    let (mantissa, scale) = (value.mantissa(), value.scale());
    let raw = if scale >= P::PLACES || mantissa == 0 {
        let unit = 10i128.checked_pow(scale.saturating_sub(P::PLACES))?;
        Integer::new((mantissa % unit == 0).then_some(mantissa / unit)?)
    } else {
        let ten: Integer<Unsigned, Max<W, Bits<4>>> = UInt::<4>::from_low(10).resize();
        (ten.checked_pow(P::PLACES - scale)? * mantissa).checked()
    };
    raw.map(Scaled::from_raw)
}

/// The slow way, which says what is wrong and where.
#[cold]
fn from_text<T: FromStr<Err = ParseError>>(value: Foreign) -> Result<T, ParseError> {
    let text = Printed::<32>::new(format_args!("{value}"));
    text.expect("there are at most 29 digits, a sign and a point").as_str().parse()
}

/// With the `rust_decimal` feature: exact, or an error. The result has the same places if it can
/// hold them, and otherwise drops as few zeros as it must.
///
/// ```
/// use widint::{Decimal, UInt, fixed};
///
/// type Ether = Decimal<UInt<256>, 18>;
/// let supply = rust_decimal::Decimal::try_from(fixed!(Ether; 1e20)).unwrap();
/// assert_eq!(supply.to_string(), "100000000000000000000.00000000");
/// assert!(rust_decimal::Decimal::try_from(Ether::MAX).is_err());
/// ```
impl<S: Sign, W: Width, P: Scale> TryFrom<Value<S, W, P>> for Foreign {
    type Error = Error;

    fn try_from(value: Value<S, W, P>) -> Result<Self, Error> {
        let (mut magnitude, mut scale) = (value.raw().abs(), P::PLACES);
        while scale > Self::MAX_SCALE || magnitude.bit_length() > MANTISSA_BITS {
            match magnitude.split_digits::<Bits<1>>() {
                (tenth, 0) if scale > 0 => (magnitude, scale) = (tenth, scale - 1),
                _ => return Err(why_not(value)),
            }
        }
        let mantissa = magnitude.low() as i128;
        Self::try_from_i128_with_scale(
            if value.is_negative() { -mantissa } else { mantissa },
            scale,
        )
    }
}

/// The error for a value that `rust_decimal` lacks: its size, or else its last digits.
#[cold]
fn why_not<S: Sign, W: Width, P: Scale>(value: Value<S, W, P>) -> Error {
    if value.to_integer(RoundMode::Expand).abs().bit_length() <= MANTISSA_BITS {
        Error::Underflow
    } else if value.is_negative() {
        Error::LessThanMinimumPossibleValue
    } else {
        Error::ExceedsMaximumPossibleValue
    }
}

/// With the `rust_decimal` feature: as for the `Decimal` inside, and with the range checked.
impl<S: Sign, W: Width, P: Scale, const MIN: i128, const MAX: i128> TryFrom<Foreign>
    for Ranged<Value<S, W, P>, MIN, MAX>
{
    type Error = ParseError;

    #[inline]
    fn try_from(value: Foreign) -> Result<Self, ParseError> {
        exactly(value).and_then(Self::checked).map_or_else(|| from_text(value), Ok)
    }
}

/// With the `rust_decimal` feature: as for the `Decimal` inside.
impl<S: Sign, W: Width, P: Scale, const MIN: i128, const MAX: i128>
    TryFrom<Ranged<Value<S, W, P>, MIN, MAX>> for Foreign
{
    type Error = Error;

    #[inline]
    fn try_from(value: Ranged<Value<S, W, P>, MIN, MAX>) -> Result<Self, Error> {
        value.value().try_into()
    }
}

//! Printing as the `T` does, and parsing with the range checked.

use core::fmt::{self, Formatter};
use core::str::FromStr;

use super::inside::Rangeable;
use super::value::Ranged;
use crate::scaled::term::raw_of;
use crate::text::error::{ParseError, ParseReason};
use crate::text::parse::start_of_digits;

macro_rules! print_as_inside {
    ($($Trait:ident)*) => {$(
        impl<T: Rangeable + fmt::$Trait, const MIN: i128, const MAX: i128> fmt::$Trait
            for Ranged<T, MIN, MAX>
        {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::$Trait::fmt(&self.value(), f)
            }
        }
    )*};
}
print_as_inside!(Display Debug Binary Octal LowerHex UpperHex LowerExp UpperExp);

/// Parses as `T` does. A number out of range is an error that gives the range.
///
/// ```
/// use widint::{Ranged, UInt};
///
/// type Month = Ranged<UInt<4>, 1, 12>;
/// assert_eq!("12".parse(), Ok(Month::MAX));
/// assert!("13".parse::<Month>().unwrap_err().to_string().ends_with("(1..=12)"));
/// ```
impl<T, const MIN: i128, const MAX: i128> FromStr for Ranged<T, MIN, MAX>
where
    T: Rangeable + FromStr<Err = ParseError>,
{
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let value = T::from_str(text).map_err(|error| error.within(Self::OUT_OF_RANGE))?;
        Self::checked(value).ok_or_else(|| {
            let is_low = raw_of(value).is_below(&Self::RAW_ENDS.0);
            let reason = if is_low { ParseReason::TooSmall } else { ParseReason::TooLarge };
            let text = text.as_bytes();
            ParseError::at(text, start_of_digits(text), Some(reason), 10, Self::OUT_OF_RANGE)
        })
    }
}

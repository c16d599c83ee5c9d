//! `Wrapping` and `Saturating`: integers whose operators stay in one type.

mod operand;
mod operators;
mod scaled;
mod sums;

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use operand::Unwrap;

use crate::storage::integer::Integer;
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// An [`Integer`] whose operators wrap around modulo 2<sup>N</sup>, like a hardware register.
///
/// It has every operator, `+=` and `<<` included. What may stand on the right:
///
/// | Right side | Result |
/// |---|---|
/// | a `Wrapping` of the same sign | the wider of the two |
/// | an `Integer` of the same sign, or any primitive | the left side's type |
/// | an `Integer` of the other sign, after `&`, `\|` or `^` | the left side's type, with the low bits |
/// | otherwise the other sign | does not compile |
///
/// Unary `-` needs a signed type. A shift uses its whole count, so N or more clears the value or
/// fills it with the sign. A zero divisor and a negative shift count panic.
///
/// Around a [`Fixed`](crate::Fixed) or [`Decimal`](crate::Decimal) it has `+`, `-`, `+=` and `-=`,
/// by the same table, for a right side with no more places than the left.
///
/// ```
/// use widint::{Wrapping, uint};
///
/// let mut phase = Wrapping(uint!(12; 4000));
/// phase += 100;
/// assert_eq!(phase.0, 4);
/// assert_eq!(phase << 12, 0);
/// ```
#[derive(Clone, Copy, Default)]
#[must_use]
#[repr(transparent)]
pub struct Wrapping<T>(
    /// The value.
    pub T,
);

/// An [`Integer`] whose operators clamp their exact result to its range.
///
/// It takes the same operands as [`Wrapping`].
///
/// ```
/// use widint::{Saturating, int};
///
/// let mut mix = Saturating(int!(12; 2000));
/// mix += int!(12; 100);
/// assert_eq!(mix.0, 2047);
/// assert_eq!(mix * -2, -2048);
/// ```
#[derive(Clone, Copy, Default)]
#[must_use]
#[repr(transparent)]
pub struct Saturating<T>(
    /// The value.
    pub T,
);

/// The traits that a wrapper takes over from its value.
macro_rules! transparent {
    ($Wrapper:ident) => {
        transparent!(@format $Wrapper: Display Debug Binary Octal LowerHex UpperHex);

        impl<S: Sign, W: Width, R: Unwrap> PartialEq<R> for $Wrapper<Integer<S, W>> {
            #[inline]
            fn eq(&self, other: &R) -> bool {
                self.0 == other.operand()
            }
        }

        impl<S: Sign, W: Width> Eq for $Wrapper<Integer<S, W>> {}

        impl<S: Sign, W: Width, R: Unwrap> PartialOrd<R> for $Wrapper<Integer<S, W>> {
            #[inline]
            fn partial_cmp(&self, other: &R) -> Option<Ordering> {
                self.0.partial_cmp(&other.operand())
            }
        }

        impl<S: Sign, W: Width> Ord for $Wrapper<Integer<S, W>> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.cmp(&other.0)
            }
        }

        impl<S: Sign, W: Width> Hash for $Wrapper<Integer<S, W>> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.0.hash(state);
            }
        }

        impl<S: Sign, W: Width> From<Integer<S, W>> for $Wrapper<Integer<S, W>> {
            #[inline]
            fn from(value: Integer<S, W>) -> Self {
                Self(value)
            }
        }

        /// Text out of range is an error, as for the integer itself.
        impl<S: Sign, W: Width> FromStr for $Wrapper<Integer<S, W>> {
            type Err = ParseError;
            fn from_str(text: &str) -> Result<Self, ParseError> {
                text.parse().map(Self)
            }
        }
    };
    (@format $Wrapper:ident: $($Trait:ident)*) => {$(
        impl<T: fmt::$Trait> fmt::$Trait for $Wrapper<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

transparent!(Wrapping);
transparent!(Saturating);

//! The traits that a wrapper takes over from an integer, and the formatting of any value.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use super::operand::Unwrap;
use super::{Saturating, Wrapping};
use crate::storage::integer::Integer;
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

macro_rules! transparent {
    ($Wrapper:ident) => {
        transparent!(@format $Wrapper: Display Debug Binary Octal LowerHex UpperHex LowerExp UpperExp);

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

//! The traits that a wrapper takes over from a fixed-point value.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use super::{Saturating, Wrapping};
use crate::scaled::term::{Combines, Term};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// A term, or a wrapper around a fixed-point one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an integer nor a fixed-point value",
    label = "expected a `Fixed` or `Decimal`, a wrapper around one, or an integer"
)]
pub trait Content: Copy {
    type Term: Term;
    fn term(self) -> Self::Term;
}

#[diagnostic::do_not_recommend]
impl<T: Term> Content for T {
    type Term = T;
    #[inline]
    fn term(self) -> T {
        self
    }
}

type Value<S, W, R, P> = Scaled<Integer<S, W>, R, P>;

macro_rules! transparent {
    ($Wrapper:ident) => {
        transparent!(@right $Wrapper<Value<T, V, R, Q>>);
        transparent!(@right &$Wrapper<Value<T, V, R, Q>>);

        impl<S: Sign, W: Width, R: Radix, P: Scale, B: Content<Term: Combines<Value<S, W, R, P>>>>
            PartialEq<B> for $Wrapper<Value<S, W, R, P>>
        {
            #[inline]
            fn eq(&self, other: &B) -> bool {
                self.0 == other.term()
            }
        }

        impl<S: Sign, W: Width, R: Radix, P: Scale> Eq for $Wrapper<Value<S, W, R, P>> {}

        impl<S: Sign, W: Width, R: Radix, P: Scale, B: Content<Term: Combines<Value<S, W, R, P>>>>
            PartialOrd<B> for $Wrapper<Value<S, W, R, P>>
        {
            #[inline]
            fn partial_cmp(&self, other: &B) -> Option<Ordering> {
                self.0.partial_cmp(&other.term())
            }
        }

        impl<S: Sign, W: Width, R: Radix, P: Scale> Ord for $Wrapper<Value<S, W, R, P>> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.cmp(&other.0)
            }
        }

        impl<S: Sign, W: Width, R: Radix, P: Scale> Hash for $Wrapper<Value<S, W, R, P>> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.0.hash(state);
            }
        }

        impl<S: Sign, W: Width, R: Radix, P: Scale> From<Value<S, W, R, P>> for $Wrapper<Value<S, W, R, P>> {
            #[inline]
            fn from(value: Value<S, W, R, P>) -> Self {
                Self(value)
            }
        }

        /// Text out of range is an error, as for the value itself.
        impl<S: Sign, W: Width, R: Radix, P: Scale> FromStr for $Wrapper<Value<S, W, R, P>> {
            type Err = ParseError;
            fn from_str(text: &str) -> Result<Self, ParseError> {
                text.parse().map(Self)
            }
        }
    };
    (@right $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Sign, V: Width, R: Radix, Q: Scale> Content for $right {
            type Term = Value<T, V, R, Q>;
            #[inline]
            fn term(self) -> Self::Term {
                self.0
            }
        }
    };
}

transparent!(Wrapping);
transparent!(Saturating);

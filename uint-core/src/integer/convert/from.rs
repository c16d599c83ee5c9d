//! `From` wherever a type fits.

use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Fits, lift};
use crate::typelevel::digit::Narrower;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Width};

/// Into a wider type of the same sign, from at most 256 bits. [`Integer::widen`] has no such limit.
impl<S: Sign, const N: usize, W: Width> From<Integer<S, Bits<N>>> for Integer<S, W>
where
    Bits<N>: Width + Narrower<W>,
{
    #[inline]
    fn from(value: Integer<S, Bits<N>>) -> Self {
        value.resize()
    }
}

/// `A` [`Fits`] `T`, stated about `()`. The compiler would drop the message of a bound on the type
/// that `from` or `into` was called on.
///
/// ```
/// assert_eq!(u16::from(widint::uint!(12; 300)), 300);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{A}` does not always fit in `{T}`, so there is no `From` conversion",
    label = "this could lose bits or the sign",
    note = "from an integer, `try_from` and `try_into` are spelled `.narrow()`, and `fit!` proves that a result fits; there are also `.strict()`, `.wrap()` and `.saturate()`",
    note = "from a primitive, `new`, `try_from`, `wrapping_from` or `saturating_from`; for a literal, `uint!(_; 5)` or `int!(_; 5)`"
)]
pub trait Lossless<A, T> {}

#[diagnostic::do_not_recommend]
impl<A: Fits<T>, T> Lossless<A, T> for () {}

macro_rules! across_signs {
    ($(#[$attr:meta])* $From:ident => $To:ident) => {
        $(#[$attr])*
        impl<V: Width, W: Width> From<Integer<$From, V>> for Integer<$To, W>
        where
            (): Lossless<Integer<$From, V>, Self>,
        {
            #[inline]
            fn from(value: Integer<$From, V>) -> Self {
                value.resize()
            }
        }
    };
}

across_signs! {
    /// Into a wider signed type.
    Unsigned => Signed
}

// This one never applies. It is here for its error message.
across_signs!(#[doc(hidden)] Signed => Unsigned);

macro_rules! from_primitive {
    ($t:ident) => {
        from_primitive!($t Unsigned);
        from_primitive!($t Signed);
    };
    // With an impl for each sign, coherence can rule out both for a width that is too small.
    ($t:ident $sign:ident) => {
        impl<W: Width> From<$t> for Integer<$sign, W>
        where
            (): Lossless<$t, Self>,
        {
            #[inline]
            fn from(value: $t) -> Self {
                lift(value).resize()
            }
        }
    };
}

macro_rules! both_ways {
    ($t:ident $sign:ident $bits:literal []) => {
        from_primitive!($t);

        impl<S: Sign, W: Width> From<Integer<S, W>> for $t
        where
            (): Lossless<Integer<S, W>, $t>,
        {
            #[inline]
            fn from(value: Integer<S, W>) -> Self {
                value.wrap()
            }
        }
    };
}

for_primitives!(both_ways);
from_primitive!(bool);

impl From<UInt<1>> for bool {
    #[inline]
    fn from(value: UInt<1>) -> Self {
        !value.is_zero()
    }
}

macro_rules! into_float {
    ($($float:ident $to:ident $exact:literal),*) => {$(
        #[doc = concat!("For types that fit an `Int<", $exact, ">`, all of whose values are exact.")]
        impl<S: Sign, W: Width> From<Integer<S, W>> for $float
        where
            (): Lossless<Integer<S, W>, Int<$exact>>,
        {
            #[inline]
            fn from(value: Integer<S, W>) -> Self {
                value.$to()
            }
        }
    )*};
}
into_float!(f32 to_f32 25, f64 to_f64 54);

//! `From` wherever a type fits, and `TryFrom<primitive>` wherever it does not.

use crate::error::OutOfRange;
use crate::operand::{Fits, lift};
use crate::sign::{Sign, Signed, Unsigned};
use crate::storage::Integer;
use crate::typelevel::digit::Narrower;
use crate::typelevel::{Bits, Width};
use crate::{Int, UInt};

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

/// `A: Fits<T>`, stated about neither type. The compiler drops the message of a bound on the type
/// that `from` or `into` was called on.
#[diagnostic::on_unimplemented(
    message = "`{A}` does not always fit in `{T}`, so there is no `From` conversion",
    label = "this could lose bits or the sign",
    note = "from an integer, use `.narrow()`, `.wrap()` or `.saturate()`; from a primitive, `new`, `try_from`, `wrapping_from` or `saturating_from`"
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
        impl<S: Sign, W: Width> From<$t> for Integer<S, W>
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

macro_rules! try_from {
    ($(#[$attr:meta])* [$($generics:tt)*] $t:ty => $target:ty) => {
        $(#[$attr])*
        impl<$($generics)*> TryFrom<$t> for $target {
            type Error = OutOfRange;
            #[inline]
            fn try_from(value: $t) -> Result<Self, OutOfRange> {
                narrowed(value)
            }
        }
    };
}

#[inline]
fn narrowed<T: crate::Target>(value: impl crate::Operand) -> Result<T, OutOfRange> {
    lift(value).narrow()
}

macro_rules! signed_into_unsigned {
    ($($t:ident)*) => {$(try_from!([W: Width] $t => Integer<Unsigned, W>);)*};
}
signed_into_unsigned!(i8 i16 i32 i64 i128 isize);

/// `core` derives `TryFrom` from `From`, and coherence can only see that `From` is absent for one
/// concrete width at a time. Each line gives the primitives that are too wide for its widths.
macro_rules! too_wide {
    ($($widths:tt: $($t:ident => $($Target:ident)*),*;)*) => {
        $($($(too_wide!(@each $t $Target $widths);)*)*)*
    };
    (@each $t:ident $Target:ident [$($n:literal)*]) => {
        $(try_from!(#[doc(hidden)] #[diagnostic::do_not_recommend] [] $t => $Target<$n>);)*
    };
}

too_wide! {
    [1 2 3 4 5 6 7]: u8 => UInt Int, i8 => Int;
    [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]: u16 => UInt Int, i16 => Int;
    [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31]:
        u32 => UInt Int, u64 => UInt Int, usize => UInt Int, u128 => UInt Int,
        i32 => Int, i64 => Int, isize => Int, i128 => Int;
    [32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63]:
        u64 => UInt Int, usize => UInt Int, u128 => UInt Int, i64 => Int, isize => Int, i128 => Int;
    [64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95
     96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120
     121 122 123 124 125 126 127]: u128 => UInt Int, i128 => Int;
    [8]: u8 => Int;
    [16]: u16 => Int;
    [32]: u32 => Int;
    [64]: u64 => Int, usize => Int;
    [128]: u128 => Int;
}

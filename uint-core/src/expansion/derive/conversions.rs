//! `From` an enum into each integer type that holds all its codes.

use crate::storage::integer::Integer;
use crate::storage::operand::{Proven, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// `Self`, the smallest type for the codes of the enum `E`, fits `T`.
#[diagnostic::on_unimplemented(
    message = "`{T}` does not hold every code of `{E}`",
    label = "the codes need `{Self}`",
    note = "convert into a type that holds them all, or take the bits with `.pack()` and cut them with `.wrap()`"
)]
pub trait CodesFit<E, T> {}

#[diagnostic::do_not_recommend]
impl<C: Proven<T>, E, T> CodesFit<E, T> for C {}

/// The thirteen impls. They are most of an enum's expansion, and the compiler writes them several
/// times faster than a procedural macro that a debug build has not optimised.
///
/// The first list of primitives is known to hold the codes, and the second is asked. `for<'a>` lets
/// a bound without parameters be false, which switches its impl off. `$code` is the function that
/// gives the code of an `$Enum`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum_conversions {
    ($Enum:ident, $Code:ty, [$($known:ident)*], [$($asked:ident)*], $signed:expr, $value:ident, $code:ident) => {
        $(
            #[doc(hidden)]
            impl $crate::expansion::From<$Enum> for $crate::expansion::primitive::$known {
                #[inline]
                fn from($value: $Enum) -> Self {
                    $code($value) as Self
                }
            }
        )*
        $(
            #[doc(hidden)]
            impl $crate::expansion::From<$Enum> for $crate::expansion::primitive::$asked
            where
                for<'__a> $Code: $crate::expansion::CodesFit<$Enum, Self>,
            {
                #[inline]
                fn from($value: $Enum) -> Self {
                    $code($value) as Self
                }
            }
        )*
        #[doc(hidden)]
        impl<__WidintSign: $crate::Sign, __WidintWidth: $crate::Width> $crate::expansion::From<$Enum> for $crate::Integer<__WidintSign, __WidintWidth>
        where
            $Code: $crate::expansion::CodesFit<$Enum, Self>,
        {
            #[inline]
            fn from($value: $Enum) -> Self {
                $crate::expansion::convert_code($code($value) as _, $signed)
            }
        }
    };
}
pub use __enum_conversions as enum_conversions;

/// A code as an integer that holds it.
#[inline]
pub const fn convert_code<S: Sign, W: Width>(code: u128, signed: bool) -> Integer<S, W> {
    if signed { lift(code as i128).wrapped() } else { lift(code).wrapped() }
}

//! `TryFrom<primitive>` wherever `From` does not apply.

use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, Target, lift};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Width, digit};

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
fn narrowed<T: Target>(value: impl Operand) -> Result<T, OutOfRange> {
    lift(value).narrow()
}

macro_rules! signed_into_unsigned {
    ($($t:ident)*) => {$(
        try_from! {
            /// Every primitive has `TryFrom` into each integer type that cannot hold all its
            /// values.
            [W: Width] $t => Integer<Unsigned, W>
        }
    )*};
}
signed_into_unsigned!(i8 i16 i32 i64 i128 isize);

/// `core` derives `TryFrom` from `From`, and coherence can only see that `From` is absent for one
/// concrete width at a time. Each line gives widths, the primitives that do not fit them, and the
/// sign of the target.
macro_rules! too_wide {
    ($($widths:tt: $($t:ident => $sign:ident),*;)*) => {
        $($(too_wide!(@each $t $sign $widths);)*)*
    };
    (@each $t:ident Any [$($w:ident)*]) => {
        $(try_from!(#[doc(hidden)] #[diagnostic::do_not_recommend] [S: Sign] $t => Integer<S, digit::$w>);)*
    };
    (@each $t:ident Signed [$($w:ident)*]) => {
        $(try_from!(#[doc(hidden)] #[diagnostic::do_not_recommend] [] $t => Integer<Signed, digit::$w>);)*
    };
}

too_wide! {
    [W1 W2 W3 W4 W5 W6 W7]: u8 => Any, i8 => Signed;
    [W1 W2 W3 W4 W5 W6 W7 W8 W9 W10 W11 W12 W13 W14 W15]: u16 => Any, i16 => Signed;
    [W1 W2 W3 W4 W5 W6 W7 W8 W9 W10 W11 W12 W13 W14 W15 W16 W17 W18 W19 W20 W21 W22 W23
     W24 W25 W26 W27 W28 W29 W30 W31]: u32 => Any, u64 => Any, usize => Any, u128 => Any,
     i32 => Signed, i64 => Signed, isize => Signed, i128 => Signed;
    [W32 W33 W34 W35 W36 W37 W38 W39 W40 W41 W42 W43 W44 W45 W46 W47 W48 W49 W50 W51 W52
     W53 W54 W55 W56 W57 W58 W59 W60 W61 W62 W63]: u64 => Any, usize => Any, u128 => Any,
     i64 => Signed, isize => Signed, i128 => Signed;
    [W64 W65 W66 W67 W68 W69 W70 W71 W72 W73 W74 W75 W76 W77 W78 W79 W80 W81 W82 W83 W84
     W85 W86 W87 W88 W89 W90 W91 W92 W93 W94 W95 W96 W97 W98 W99 W100 W101 W102 W103
     W104 W105 W106 W107 W108 W109 W110 W111 W112 W113 W114 W115 W116 W117 W118 W119
     W120 W121 W122 W123 W124 W125 W126 W127]: u128 => Any, i128 => Signed;
    [W8]: u8 => Signed;
    [W16]: u16 => Signed;
    [W32]: u32 => Signed;
    [W64]: u64 => Signed, usize => Signed;
    [W128]: u128 => Signed;
}

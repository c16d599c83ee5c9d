//! Addition, subtraction, multiplication and negation that stay in one type.

mod detect;

use super::convert::holds;
use super::rules::{Difference, Negation, Product, Sum};
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The four forms of an operation: its exact result, then one of four conversions. The wrapping
/// form computes only the bits that it keeps. The `Example` overflows an `Int<4>`.
///
/// Two short cuts give the same results. Where the exact one would need a larger primitive, the
/// storage's own method has the processor's flags. And a `ShortCut` gives the checked, saturating
/// and overflowing forms for the types that have a faster way.
macro_rules! family {
    (
        $what:literal,
        [$checked:ident, $wrapping:ident, $saturating:ident, $overflowing:ident],
        |$x:ident $(, $y:ident: $R:ident)?| -> $Exact:ty { $raw:expr },
        $(ShortCut {
            applies: $applies:expr,
            checked: $short_checked:expr,
            saturating: $short_clamped:expr,
            overflowing: $short_overflowed:expr $(,)?
        },)?
        Example { left: $left:literal, right: $right:literal, wrapped: $wrapped:literal, clamped: $clamped:literal },
    ) => {
        #[doc = concat!($what, ", or `None` if that is out of range.")]
        #[doc = family!(@example $left $checked $right ", None")]
        #[inline]
        #[must_use]
        pub const fn $checked<$($R: Operand)?>(self $(, $y: $R)?) -> Option<Self> {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { $applies } {
                return $short_checked;
            })?
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let low = on_storage!(S, W, |P| some!(($x.low() as P).$checked($y.low() as P)) as u128);
                let stored = Self::from_low(low);
                return if const { Self::SPARE == 0 } { Some(stored) } else { stored.checked_storage() };
            })?
            let exact: $Exact = $raw;
            exact.checked()
        }

        #[doc = concat!($what, ", modulo 2<sup>N</sup>.")]
        #[doc = family!(@example $left $wrapping $right ", " $wrapped)]
        #[inline]
        pub const fn $wrapping<$($R: Operand)?>(self $(, $y: $R)?) -> Self {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { !Self::WIDE } {
                let (x, y) = ($x.low(), $y.low());
                return narrow_from!(Self, |U, I| normalized!(Self, U, I, (x as U).$wrapping(y as U)));
            })?
            let cut: Self = $raw;
            cut.normalize()
        }

        #[doc = concat!($what, ", clamped to the range.")]
        #[doc = family!(@example $left $saturating $right ", " $clamped)]
        #[inline]
        pub const fn $saturating<$($R: Operand)?>(self $(, $y: $R)?) -> Self {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { $applies } {
                return $short_clamped;
            })?
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let low = on_storage!(S, W, |P| ($x.low() as P).$saturating($y.low() as P) as u128);
                let stored = Self::from_low(low);
                return if const { Self::SPARE == 0 } { stored } else { stored.clamped_storage() };
            })?
            let exact: $Exact = $raw;
            exact.clamped()
        }

        #[doc = concat!($what, " modulo 2<sup>N</sup>, and whether it wrapped.")]
        #[doc = family!(@example $left $overflowing $right ", (int!(4; " $wrapped "), true)")]
        #[inline]
        pub const fn $overflowing<$($R: Operand)?>(self $(, $y: $R)?) -> (Self, bool) {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { $applies } {
                return $short_overflowed;
            })?
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let (low, flag) = on_storage!(S, W, |P| {
                    let (low, flag) = ($x.low() as P).$overflowing($y.low() as P);
                    (low as u128, flag)
                });
                return Self::from_low(low).overflowed_storage(flag);
            })?
            let exact: $Exact = $raw;
            exact.overflowed()
        }
    };
    (@example $left:literal $method:ident $right:literal $($result:literal)*) => {
        concat!(
            "\n```\n# use widint::int;\nassert_eq!(int!(4; ", $left, ").", stringify!($method), "(",
            $right, ")", $($result,)* ");\n```"
        )
    };
}

/// # Arithmetic in one type
///
/// Each of these calculates the exact result, and then converts it to `Self`. The right operand may
/// have any sign and width.
impl<S: Sign, W: Width> Integer<S, W> {
    family!(
        "`self + rhs`",
        [checked_add, wrapping_add, saturating_add, overflowing_add],
        |x, rhs: R| -> Sum<S, W, R> { x.raw_add(&rhs) },
        Example { left: "7", right: "2", wrapped: "-7", clamped: "7" },
    );

    family!(
        "`self - rhs`",
        [checked_sub, wrapping_sub, saturating_sub, overflowing_sub],
        |x, rhs: R| -> Difference<S, W, R> { x.raw_sub(&rhs) },
        ShortCut {
            applies: Self::WIDE && holds::<R::Sign, R::Width, S, W>(),
            checked: Self::unless_wrapped(x.overflowed_difference(&rhs)),
            saturating: Self::or_limit(x.overflowed_difference(&rhs), !rhs.is_negative()),
            overflowing: x.overflowed_difference(&rhs)
        },
        Example { left: "-7", right: "3", wrapped: "6", clamped: "-8" },
    );

    family!(
        "`self * rhs`",
        [checked_mul, wrapping_mul, saturating_mul, overflowing_mul],
        |x, rhs: R| -> Product<S, W, R> { x.raw_mul(&rhs) },
        ShortCut {
            applies: Self::WIDE || Self::has_two_limb_product::<R::Sign, R::Width>(),
            checked: x.checked_product(&rhs),
            saturating: x.clamped_product(&rhs),
            overflowing: x.overflowed_product(&rhs)
        },
        Example { left: "6", right: "3", wrapped: "2", clamped: "7" },
    );

    family!(
        "`-self`",
        [checked_neg, wrapping_neg, saturating_neg, overflowing_neg],
        |x| -> Negation<W> { x.raw_neg() },
        ShortCut {
            applies: W::BITS >= 64,
            checked: Self::unless_wrapped(x.overflowed_neg_if(true)),
            saturating: if Self::WIDE && S::SIGNED {
                x.clamped_neg_if(true)
            } else {
                Self::ZERO.saturating_sub(x)
            },
            overflowing: x.overflowed_neg_if(true)
        },
        Example { left: "-8", right: "", wrapped: "-8", clamped: "7" },
    );

    family!(
        "The absolute value",
        [checked_abs, wrapping_abs, saturating_abs, overflowing_abs],
        |x| -> Integer<Unsigned, W> { x.raw_neg_if(x.is_negative()) },
        ShortCut {
            applies: Self::WIDE && S::SIGNED,
            checked: if x.is_negative() { x.checked_neg() } else { Some(x) },
            saturating: x.clamped_neg_if(x.is_negative()),
            overflowing: x.overflowed_neg_if(x.is_negative())
        },
        Example { left: "-8", right: "", wrapped: "-8", clamped: "7" },
    );
}

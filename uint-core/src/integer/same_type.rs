//! Addition, subtraction, multiplication and negation that stay in one type.

use super::rules::{Difference, Negation, Product, Sum};
use crate::limbs::significant;
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Plus, Width};

/// The four forms of an operation: its exact result, then one of four conversions. The wrapping
/// form computes only the bits that it keeps. `$left` and `$right` make an example that overflows.
///
/// Two short cuts give the same results. Where the exact one would need a larger primitive, the
/// storage's own method has the processor's flags. And `wide` spares a product its high half.
macro_rules! family {
    (
        $what:literal: $checked:ident $wrapping:ident $saturating:ident $overflowing:ident,
        |$x:ident $(, $y:ident: $R:ident)?| $raw:expr => $Exact:ty,
        $(wide: $wide_checked:expr, $wide_clamped:expr, $wide_overflowed:expr,)?
        int!(4; $left:literal) with $right:literal wraps to $wrapped:literal, clamps to $clamped:literal
    ) => {
        #[doc = concat!($what, ", or `None` if that is out of range.")]
        #[doc = family!(@example $left $checked $right ", None")]
        #[inline]
        #[must_use]
        pub const fn $checked<$($R: Operand)?>(self $(, $y: $R)?) -> Option<Self> {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let low = on_storage!(S, W, P => some!(($x.low() as P).$checked($y.low() as P)) as u128);
                return Self::from_low(low).checked_storage();
            })?
            $(if Self::WIDE {
                return $wide_checked;
            })?
            let exact: $Exact = $raw;
            exact.checked()
        }

        #[doc = concat!($what, ", modulo 2<sup>N</sup>.")]
        #[doc = family!(@example $left $wrapping $right ", " $wrapped)]
        #[inline]
        pub const fn $wrapping<$($R: Operand)?>(self $(, $y: $R)?) -> Self {
            let ($x, $($y)?) = (self, $(lift($y))?);
            let cut: Self = $raw;
            cut.normalize()
        }

        #[doc = concat!($what, ", clamped to the range.")]
        #[doc = family!(@example $left $saturating $right ", " $clamped)]
        #[inline]
        pub const fn $saturating<$($R: Operand)?>(self $(, $y: $R)?) -> Self {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let low = on_storage!(S, W, P => ($x.low() as P).$saturating($y.low() as P) as u128);
                return Self::from_low(low).clamped_storage();
            })?
            $(if Self::WIDE {
                return $wide_clamped;
            })?
            let exact: $Exact = $raw;
            exact.clamped()
        }

        #[doc = concat!($what, " modulo 2<sup>N</sup>, and whether it wrapped.")]
        #[doc = family!(@example $left $overflowing $right ", (int!(4; " $wrapped "), true)")]
        #[inline]
        pub const fn $overflowing<$($R: Operand)?>(self $(, $y: $R)?) -> (Self, bool) {
            let ($x, $($y)?) = (self, $(lift($y))?);
            $(if const { Self::prefers_flags::<$R>(<$Exact>::BITS) } {
                let (low, flag) = on_storage!(S, W, P => {
                    let (low, flag) = ($x.low() as P).$overflowing($y.low() as P);
                    (low as u128, flag)
                });
                let stored = Self::from_low(low);
                return (stored.normalize(), flag | stored.checked_storage().is_none());
            })?
            $(if Self::WIDE {
                return $wide_overflowed;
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
/// Each of these is the exact result followed by a conversion to `Self`. The right operand may have
/// any sign and width.
impl<S: Sign, W: Width> Integer<S, W> {
    family! {
        "`self + rhs`": checked_add wrapping_add saturating_add overflowing_add,
        |x, rhs: R| x.raw_add(&rhs) => Sum<S, W, R>,
        int!(4; "7") with "2" wraps to "-7", clamps to "7"
    }

    family! {
        "`self - rhs`": checked_sub wrapping_sub saturating_sub overflowing_sub,
        |x, rhs: R| x.raw_sub(&rhs) => Difference<S, W, R>,
        int!(4; "-7") with "3" wraps to "6", clamps to "-8"
    }

    family! {
        "`self * rhs`": checked_mul wrapping_mul saturating_mul overflowing_mul,
        |x, rhs: R| x.raw_mul(&rhs) => Product<S, W, R>,
        wide: x.checked_product(&rhs), x.clamped_product(&rhs), x.overflowed_product(&rhs),
        int!(4; "6") with "3" wraps to "2", clamps to "7"
    }

    family! {
        "`-self`": checked_neg wrapping_neg saturating_neg overflowing_neg,
        |x| x.raw_neg() => Negation<W>,
        int!(4; "-8") with "" wraps to "-8", clamps to "7"
    }

    family! {
        "The absolute value": checked_abs wrapping_abs saturating_abs overflowing_abs,
        |x| x.raw_neg_if(x.is_negative()) => Integer<Unsigned, W>,
        int!(4; "-8") with "" wraps to "-8", clamps to "7"
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// Whether the storage holds any `R`, and its flags beat an exact result of `exact` bits.
    const fn prefers_flags<R: Operand>(exact: u32) -> bool {
        let (storage, signed) = (W::BITS + Self::SPARE, R::Sign::SIGNED);
        let holds =
            (S::SIGNED || !signed) && R::Width::BITS + (S::SIGNED && !signed) as u32 <= storage;
        !Self::WIDE && holds && exact > storage && (Self::SPARE == 0 || exact > 64)
    }

    /// For narrow storage whose spare bits may be in use: the value, if they are not.
    #[inline]
    pub(super) const fn checked_storage(self) -> Option<Self> {
        if self.normalize().low() == self.low() { Some(self) } else { None }
    }

    #[inline]
    const fn clamped_storage(self) -> Self {
        match self.checked_storage() {
            Some(value) => value,
            None => Self::limit(self.is_negative()),
        }
    }

    /// Whether the factors' lengths alone put their product more than a limb past this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_far_past<V: Width>(a: &Integer<Unsigned, W>, b: &Integer<Unsigned, V>) -> bool {
        let (m, n) = (significant(a.view().limbs()), significant(b.view().limbs()));
        m + n > Self::LIMBS + 1 && m > 0
    }

    /// The wrapped product of two magnitudes under a sign, and whether it wrapped, if it is not far
    /// past the type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn near_product<V: Width>(
        a: &Integer<Unsigned, W>,
        b: &Integer<Unsigned, V>,
        negative: bool,
    ) -> (Self, bool) {
        let size: Integer<Unsigned, Plus<W, Bits<64>>> = a.raw_mul(b);
        let value = size.raw_neg_if::<S, W>(negative).normalize();
        let has_sign = value.is_negative() == negative || size.is_zero();
        (value, !(size.is_within::<Unsigned, W>() && has_sign))
    }

    #[inline]
    const fn checked_product<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Option<Self> {
        let (a, b) = (self.abs(), rhs.abs());
        if Self::is_far_past(&a, &b) {
            return None;
        }
        match Self::near_product(&a, &b, self.is_negative() != rhs.is_negative()) {
            (value, false) => Some(value),
            (_, true) => None,
        }
    }

    #[inline]
    const fn clamped_product<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Self {
        match self.checked_product(rhs) {
            Some(value) => value,
            None => Self::limit(self.is_negative() != rhs.is_negative()),
        }
    }

    #[inline]
    const fn overflowed_product<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> (Self, bool) {
        let (a, b) = (self.abs(), rhs.abs());
        let (value, wrapped) = Self::near_product(&a, &b, self.is_negative() != rhs.is_negative());
        (value, wrapped || Self::is_far_past(&a, &b))
    }
}

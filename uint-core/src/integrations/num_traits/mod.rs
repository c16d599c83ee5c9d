//! `num-traits`. Its arithmetic traits need operators that stay in one type, so an `Integer` gets
//! only bounds and casts, and `Wrapping` gets the rest.

mod ranged;
mod scaled;

use core::any::type_name;

use num_traits::{
    AsPrimitive, Bounded, ConstOne, ConstZero, FromPrimitive, MulAdd, Num, NumCast, One, Pow,
    ToPrimitive, WrappingAdd, WrappingMul, WrappingSub, Zero,
};

use crate::storage::integer::{Integer, UInt};
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::wrappers::{Saturating, Wrapping};

macro_rules! narrowing {
    ($inner:ident: $($to:ident $t:ty),*) => {$(
        fn $to(&self) -> Option<$t> {
            $inner(self).narrow().ok()
        }
    )*};
}

/// The value of a float, or of a wrapper such as `OrderedFloat<f64>`.
///
/// `ToPrimitive` does not say whether `to_f64` rounds, and without `'static` there is no `TypeId`,
/// so this goes by the type's name and size. A float that it misses is refused, never rounded.
fn as_float<N: ToPrimitive>(n: &N) -> Option<f64> {
    let innermost = type_name::<N>().trim_end_matches('>').rsplit('<').next()?;
    matches!((innermost, size_of::<N>()), ("f32", 4) | ("f64", 8)).then(|| n.to_f64())?
}

/// Bounds and casts for an integer or a wrapper, given the ways in and out of it.
macro_rules! casts {
    ($T:ty, $wrap:expr, |$x:ident| $inner:expr) => {
        const _: () = {
            fn inner<S: Sign, W: Width>($x: &$T) -> Integer<S, W> {
                $inner
            }

            /// With the `num-traits` feature.
            impl<S: Sign, W: Width> Bounded for $T {
                fn min_value() -> Self {
                    $wrap(Integer::MIN)
                }

                fn max_value() -> Self {
                    $wrap(Integer::MAX)
                }
            }

            /// With the `num-traits` feature.
            impl<S: Sign, W: Width> ToPrimitive for $T {
                narrowing!(inner: to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

                fn to_f32(&self) -> Option<f32> {
                    Some(inner(self).to_f32())
                }

                fn to_f64(&self) -> Option<f64> {
                    Some(inner(self).to_f64())
                }
            }

            /// With the `num-traits` feature. A float is truncated toward zero.
            impl<S: Sign, W: Width> FromPrimitive for $T {
                fn from_i64(n: i64) -> Option<Self> {
                    Integer::new(n).map($wrap)
                }

                fn from_u64(n: u64) -> Option<Self> {
                    Integer::new(n).map($wrap)
                }

                fn from_i128(n: i128) -> Option<Self> {
                    Integer::new(n).map($wrap)
                }

                fn from_u128(n: u128) -> Option<Self> {
                    Integer::new(n).map($wrap)
                }

                fn from_f32(n: f32) -> Option<Self> {
                    Self::from_f64(n.into())
                }

                fn from_f64(n: f64) -> Option<Self> {
                    Integer::new(num_traits::float::FloatCore::trunc(n)).map($wrap)
                }
            }

            /// With the `num-traits` feature. A float is truncated toward zero. Any other value of
            /// more than 128 bits gives `None`, since `ToPrimitive` could pass it only as a rounded
            /// float; use [`Integer::narrow`] or `TryFrom` for those.
            impl<S: Sign, W: Width> NumCast for $T {
                fn from<N: ToPrimitive>(n: N) -> Option<Self> {
                    if let Some(n) = n.to_i128() {
                        Self::from_i128(n)
                    } else if let Some(n) = n.to_u128() {
                        Self::from_u128(n)
                    } else {
                        Self::from_f64(as_float(&n)?)
                    }
                }
            }
        };
    };
}

casts!(Integer<S, W>, core::convert::identity, |x| *x);
casts!(Wrapping<Integer<S, W>>, Wrapping, |x| x.0);
casts!(Saturating<Integer<S, W>>, Saturating, |x| x.0);

/// `AsPrimitive` is `as`: it wraps an integer, and saturates a float.
macro_rules! as_casts {
    ($t:ident $sign:ident $bits:literal []) => {
        as_casts!($t wrap wrapping_from);
    };
    ($t:ident $into:ident $from:ident) => {
        #[doc(hidden)]
        impl<S: Sign, W: Width> AsPrimitive<$t> for Integer<S, W> {
            fn as_(self) -> $t {
                self.$into()
            }
        }

        #[doc(hidden)]
        impl<S: Sign, W: Width> AsPrimitive<Integer<S, W>> for $t {
            fn as_(self) -> Integer<S, W> {
                Integer::$from(self)
            }
        }
    };
}

for_primitives!(as_casts);
as_casts!(f32 to_f32 saturating_from);
as_casts!(f64 to_f64 saturating_from);

/// With the `num-traits` feature: [`Integer::wrap`]. The casts to and from primitives and floats
/// are there too, and work as `as` does.
impl<S: Sign, W: Width, T: Sign, V: Width> AsPrimitive<Integer<T, V>> for Integer<S, W> {
    fn as_(self) -> Integer<T, V> {
        self.wrap()
    }
}

macro_rules! for_wrapping {
    ($($(#[$doc:meta])* $Trait:path { $($body:tt)* })*) => {$(
        /// With the `num-traits` feature.
        $(#[$doc])*
        impl<S: Sign, W: Width> $Trait for Wrapping<Integer<S, W>> { $($body)* }
    )*};
}

for_wrapping! {
    Zero {
        fn zero() -> Self { Self::ZERO }
        fn is_zero(&self) -> bool { self.0.is_zero() }
    }
    ConstZero { const ZERO: Self = Self(Integer::ZERO); }
    One { fn one() -> Self { Self::ONE } }
    ConstOne { const ONE: Self = Self(UInt::<1>::MAX.wrap()); }
    ///
    /// ```
    /// use widint::{Wrapping, uint};
    /// assert_eq!(num_traits::pow(Wrapping(uint!(10; 10)), 4), 784);
    /// ```
    Num {
        type FromStrRadixErr = ParseError;
        fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
            Integer::from_str_radix(text, radix).map(Self)
        }
    }
    Pow<u32> {
        type Output = Self;
        fn pow(self, exponent: u32) -> Self { Self(self.0.wrapping_pow(exponent)) }
    }
    MulAdd {
        type Output = Self;
        fn mul_add(self, factor: Self, term: Self) -> Self { self * factor + term }
    }
    WrappingAdd { fn wrapping_add(&self, rhs: &Self) -> Self { self + rhs } }
    WrappingSub { fn wrapping_sub(&self, rhs: &Self) -> Self { self - rhs } }
    WrappingMul { fn wrapping_mul(&self, rhs: &Self) -> Self { self * rhs } }
}

/// With the `num-traits` feature.
impl<W: Width> num_traits::Unsigned for Wrapping<Integer<Unsigned, W>> {}

/// With the `num-traits` feature.
impl<W: Width> num_traits::Signed for Wrapping<Integer<Signed, W>> {
    fn abs(&self) -> Self {
        Self(self.0.wrapping_abs())
    }

    fn abs_sub(&self, other: &Self) -> Self {
        if self.0 > other.0 { self - other } else { Self::ZERO }
    }

    fn signum(&self) -> Self {
        Self(self.0.signum())
    }

    fn is_positive(&self) -> bool {
        self.0.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.0.is_negative()
    }
}

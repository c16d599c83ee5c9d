//! Bounds and casts for a `Fixed` or a `Decimal`. Every cast is of the value, never the raw integer.
//!
//! There is no `NumCast`: its source shows a fraction only through `to_f64`, which may have rounded.

use num_traits::{AsPrimitive, Bounded, FromPrimitive, ToPrimitive};

use crate::integer::rounding::mode::RoundMode;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// With the `num-traits` feature.
impl<S: Sign, W: Width, R: Radix, P: Scale> Bounded for Scaled<Integer<S, W>, R, P> {
    fn min_value() -> Self {
        Self::MIN
    }

    fn max_value() -> Self {
        Self::MAX
    }
}

macro_rules! truncating {
    ($($to:ident $t:ty),*) => {$(
        fn $to(&self) -> Option<$t> {
            self.to_integer(RoundMode::Trunc).narrow().ok()
        }
    )*};
}

/// With the `num-traits` feature. A conversion to an integer truncates toward zero, as for a float.
impl<S: Sign, W: Width, R: Radix, P: Scale> ToPrimitive for Scaled<Integer<S, W>, R, P> {
    truncating!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

    fn to_f32(&self) -> Option<f32> {
        Some(Scaled::to_f32(*self))
    }

    fn to_f64(&self) -> Option<f64> {
        Some(Scaled::to_f64(*self))
    }
}

macro_rules! exactly {
    ($($from:ident $t:ty),*) => {$(
        fn $from(n: $t) -> Option<Self> {
            Self::from_integer(n)
        }
    )*};
}

/// With the `num-traits` feature. A float is rounded with `HalfEven`, so that 0.3 does not become
/// 0.29.
impl<S: Sign, W: Width, R: Radix, P: Scale> FromPrimitive for Scaled<Integer<S, W>, R, P> {
    exactly!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

    fn from_f64(n: f64) -> Option<Self> {
        Self::from_float(n, RoundMode::HalfEven)
    }
}

/// With the `num-traits` feature: [`Scaled::to_f32`].
impl<S: Sign, W: Width, R: Radix, P: Scale> AsPrimitive<f32> for Scaled<Integer<S, W>, R, P> {
    fn as_(self) -> f32 {
        self.to_f32()
    }
}

/// With the `num-traits` feature: [`Scaled::to_f64`].
impl<S: Sign, W: Width, R: Radix, P: Scale> AsPrimitive<f64> for Scaled<Integer<S, W>, R, P> {
    fn as_(self) -> f64 {
        self.to_f64()
    }
}

//! Bounds and casts for a `Ranged`: those of its `T`, with the range checked on the way in.
//!
//! `AsPrimitive` never gives one, since `as` cannot fail.

use num_traits::{AsPrimitive, Bounded, FromPrimitive, NumCast, ToPrimitive};

use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;

/// With the `num-traits` feature: the ends of the range.
impl<T: Rangeable, const MIN: i128, const MAX: i128> Bounded for Ranged<T, MIN, MAX> {
    fn min_value() -> Self {
        Self::MIN
    }

    fn max_value() -> Self {
        Self::MAX
    }
}

macro_rules! outward {
    ($($to:ident $t:ty),*) => {$(
        fn $to(&self) -> Option<$t> {
            self.value().$to()
        }
    )*};
}

/// With the `num-traits` feature.
impl<T: Rangeable + ToPrimitive, const MIN: i128, const MAX: i128> ToPrimitive
    for Ranged<T, MIN, MAX>
{
    outward!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128, to_f32 f32, to_f64 f64);
}

macro_rules! inward {
    ($($from:ident $t:ty),*) => {$(
        fn $from(n: $t) -> Option<Self> {
            T::$from(n).and_then(Self::checked)
        }
    )*};
}

/// With the `num-traits` feature: what the `T` gives, if that is in range.
impl<T: Rangeable + FromPrimitive, const MIN: i128, const MAX: i128> FromPrimitive
    for Ranged<T, MIN, MAX>
{
    inward!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128, from_f32 f32, from_f64 f64);
}

/// With the `num-traits` feature: what the `T` gives, if that is in range.
impl<T: Rangeable + NumCast, const MIN: i128, const MAX: i128> NumCast for Ranged<T, MIN, MAX> {
    fn from<N: ToPrimitive>(n: N) -> Option<Self> {
        <T as NumCast>::from(n).and_then(Self::checked)
    }
}

/// With the `num-traits` feature.
impl<T: Rangeable + AsPrimitive<U>, U: Copy + 'static, const MIN: i128, const MAX: i128>
    AsPrimitive<U> for Ranged<T, MIN, MAX>
{
    fn as_(self) -> U {
        self.value().as_()
    }
}

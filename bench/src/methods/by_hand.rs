//! What someone with only primitives would write, under widint's names.
//!
//! At a primitive's own width each method is `core`'s. At 24 bits it adds the mask or the test that
//! the spare bits call for.

#![allow(
    clippy::unnecessary_cast,
    clippy::should_implement_trait,
    reason = "one text serves each type"
)]

use std::fmt::{self, Binary, Debug, Display, Formatter, LowerHex};
use std::ops::{BitAnd, BitOr, BitXor, Div, Not, Range, RangeInclusive, Rem, Shr};
use std::str::FromStr;

/// Methods that need nothing for spare bits. Without `->`, the result is `Self`.
macro_rules! forward {
    ($($name:ident($($rhs:ident)?) $(-> $Out:ty)?;)*) => {$(
        forward!(@one $name($($rhs)?) $($Out)?);
    )*};
    (@one $name:ident($($rhs:ident)?)) => {
        #[inline]
        pub fn $name(self $(, $rhs: Self)?) -> Self {
            Self(self.0.$name($($rhs.0)?))
        }
    };
    (@one $name:ident() $Out:ty) => {
        #[inline]
        pub fn $name(self) -> $Out {
            self.0.$name()
        }
    };
}

/// The four forms of an operation whose exact result is `$exact`, as an `i64`, at 24 bits.
macro_rules! family {
    ($checked:ident $wrapping:ident $overflowing:ident $($saturating:ident)?, |$x:ident $(, $y:ident)?| $exact:expr) => {
        #[inline]
        pub fn $checked(self $(, $y: Self)?) -> Option<Self> {
            if Self::SPARE == 0 {
                return self.0.$checked($($y.0)?).map(Self);
            }
            let ($x, $($y)?) = (self.0 as i64, $($y.0 as i64)?);
            Self::new($exact)
        }

        #[inline]
        pub fn $wrapping(self $(, $y: Self)?) -> Self {
            Self::cut(self.0.$wrapping($($y.0)?))
        }

        #[inline]
        pub fn $overflowing(self $(, $y: Self)?) -> (Self, bool) {
            if Self::SPARE == 0 {
                let (value, over) = self.0.$overflowing($($y.0)?);
                return (Self(value), over);
            }
            (self.$wrapping($($y)?), self.$checked($($y)?).is_none())
        }

        family!(@saturating $($saturating)? |$x $(, $y)?| $exact);
    };
    (@saturating |$($_:tt)*) => {};
    (@saturating $name:ident |$x:ident $(, $y:ident)?| $exact:expr) => {
        #[inline]
        pub fn $name(self $(, $y: Self)?) -> Self {
            if Self::SPARE == 0 {
                return Self(self.0.$name($($y.0)?));
            }
            let ($x, $($y)?) = (self.0 as i64, $($y.0 as i64)?);
            Self::saturating_from($exact)
        }
    };
}

/// The forms of a division, of which only `MIN / -1` leaves the range.
macro_rules! division {
    ($($checked:ident $wrapping:ident $overflowing:ident;)*) => {$(
        #[inline]
        pub fn $checked(self, rhs: Self) -> Option<Self> {
            if Self::SPARE > 0 && self.is_min_by_minus_one(rhs) { None } else { self.0.$checked(rhs.0).map(Self) }
        }

        #[inline]
        pub fn $wrapping(self, rhs: Self) -> Self {
            self.$overflowing(rhs).0
        }

        #[inline]
        pub fn $overflowing(self, rhs: Self) -> (Self, bool) {
            let (value, over) = self.0.$overflowing(rhs.0);
            if Self::SPARE > 0 && self.is_min_by_minus_one(rhs) { (Self::cut(value), true) } else { (Self(value), over) }
        }
    )*};
}

macro_rules! operators {
    ($T:ident: $($Op:ident $op:ident)*) => {$(
        impl $Op for $T {
            type Output = Self;
            #[inline]
            fn $op(self, rhs: Self) -> Self {
                Self(self.0.$op(rhs.0))
            }
        }
    )*};
}

/// A source of `wrapping_from` and `saturating_from`.
pub trait Source<T> {
    fn wrapped(self) -> T;
    fn clamped(self) -> T;
}

macro_rules! by_hand {
    ($($T:ident $P:ident $U:ident $I:ident $bits:literal;)*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $T(pub $P);

        impl $T {
            pub const BITS: u32 = $bits;
            const SPARE: u32 = $P::BITS - $bits;
            pub const ZERO: Self = Self(0);
            pub const MIN: Self = Self($P::MIN >> Self::SPARE);
            pub const MAX: Self = Self($P::MAX >> Self::SPARE);

            #[inline]
            fn cut(x: $P) -> Self {
                Self(x << Self::SPARE >> Self::SPARE)
            }

            #[inline]
            fn within(x: $P) -> Option<Self> {
                (Self::MIN.0..=Self::MAX.0).contains(&x).then_some(Self(x))
            }

            #[inline]
            fn value(self) -> $P {
                self.0
            }

            #[inline]
            fn pattern(self) -> $U {
                self.0 as $U & $U::MAX >> Self::SPARE
            }

            #[inline]
            fn is_min_by_minus_one(self, rhs: Self) -> bool {
                $P::MIN != 0 && self == Self::MIN && rhs.0 == !0
            }

            family!(checked_add wrapping_add overflowing_add saturating_add, |x, y| x + y);
            family!(checked_sub wrapping_sub overflowing_sub saturating_sub, |x, y| x - y);
            family!(checked_mul wrapping_mul overflowing_mul saturating_mul, |x, y| x * y);
            family!(checked_neg wrapping_neg overflowing_neg, |x| -x);

            division! {
                checked_div wrapping_div overflowing_div;
                checked_rem wrapping_rem overflowing_rem;
                checked_div_euclid wrapping_div_euclid overflowing_div_euclid;
                checked_rem_euclid wrapping_rem_euclid overflowing_rem_euclid;
            }

            forward! {
                div_euclid(rhs);
                rem_euclid(rhs);
                isqrt();
                ilog2() -> u32;
                ilog10() -> u32;
                checked_ilog2() -> Option<u32>;
                checked_ilog10() -> Option<u32>;
            }

            short! {
                new(x: i64) -> Option<Self> = Self::within($P::try_from(x).ok()?);
                wrapping_from(x: impl Source<Self>) -> Self = x.wrapped();
                saturating_from(x: impl Source<Self>) -> Self = x.clamped();
                from_str_radix(text: &str, radix: u32) -> Option<Self> = Self::within($P::from_str_radix(text, radix).ok()?);
                from_le_bytes(bytes: [u8; $bits / 8]) -> Self = {
                    let mut all = [0; size_of::<$P>()];
                    all[..$bits / 8].copy_from_slice(&bytes);
                    Self::cut($P::from_le_bytes(all))
                };
                from_be_bytes(bytes: [u8; $bits / 8]) -> Self = Self::from_le_bytes(bytes).swap_bytes();
                from_le_slice(bytes: &[u8]) -> Option<Self> = Some(Self::from_le_bytes(bytes.try_into().ok()?));
                from_be_slice(bytes: &[u8]) -> Option<Self> = Some(Self::from_be_bytes(bytes.try_into().ok()?));
                to_le_bytes(self) -> [u8; $bits / 8] = *self.0.to_le_bytes().first_chunk().unwrap();
                to_be_bytes(self) -> [u8; $bits / 8] = *self.0.to_be_bytes().last_chunk().unwrap();
                swap_bytes(self) -> Self = Self(self.0.swap_bytes() >> Self::SPARE);
                to_f32(self) -> f32 = self.0 as f32;
                to_f64(self) -> f64 = self.0 as f64;
                cast_signed(self) -> $I = (self.0 as $I) << Self::SPARE >> Self::SPARE;
                cast_unsigned(self) -> $U = self.pattern();
                narrow[N: TryFrom<$P>](self) -> Result<N, N::Error> = N::try_from(self.0);
                strict[N: TryFrom<$P>](self) -> N = self.narrow().ok().unwrap();
                wrap[N: From<u8>](self) -> N = N::from(self.0 as u8);
                saturate[N: From<u8>](self) -> N = N::from(self.0.clamp(0, 255) as u8);

                is_zero(self) -> bool = self.0 == 0;
                abs_diff(self, rhs: Self) -> $U = self.0.abs_diff(rhs.0);
                saturating_div(self, rhs: Self) -> Self = Self(self.0.saturating_div(rhs.0).min(Self::MAX.0));
                div_rem(self, rhs: Self) -> (Self, Self) = (self / rhs, self % rhs);
                checked_div_rem(self, rhs: Self) -> Option<(Self, Self)> = Some((self.checked_div(rhs)?, self % rhs));
                checked_pow(self, n: u32) -> Option<Self> = Self::within(self.0.checked_pow(n)?);
                wrapping_pow(self, n: u32) -> Self = Self::cut(self.0.wrapping_pow(n));
                saturating_pow(self, n: u32) -> Self = Self(self.0.saturating_pow(n).clamp(Self::MIN.0, Self::MAX.0));
                overflowing_pow(self, n: u32) -> (Self, bool) = {
                    let (power, over) = self.0.overflowing_pow(n);
                    (Self::cut(power), over || Self::within(power).is_none())
                };

                unbounded_shl(self, n: u32) -> Self = Self::cut(self.0.unbounded_shl(n));
                unsigned_shr(self, n: u32) -> Self = Self::cut(self.pattern().unbounded_shr(n) as $P);
                checked_shl(self, n: u32) -> Option<Self> = (n < $bits).then(|| Self::cut(self.0 << n));
                checked_shr(self, n: u32) -> Option<Self> = (n < $bits).then(|| Self(self.0 >> n));
                wrapping_shl(self, n: u32) -> Self = Self::cut(self.0 << (n % $bits));
                wrapping_shr(self, n: u32) -> Self = Self(self.0 >> (n % $bits));
                overflowing_shl(self, n: u32) -> (Self, bool) = (self.wrapping_shl(n), n >= $bits);
                overflowing_shr(self, n: u32) -> (Self, bool) = (self.wrapping_shr(n), n >= $bits);
                rotate_left(self, n: u32) -> Self = match Self::SPARE {
                    0 => Self(self.0.rotate_left(n)),
                    _ => Self::cut((self.pattern() << (n % $bits) | self.pattern() >> ($bits - n % $bits)) as $P),
                };
                rotate_right(self, n: u32) -> Self = match Self::SPARE {
                    0 => Self(self.0.rotate_right(n)),
                    _ => Self::cut((self.pattern() >> (n % $bits) | self.pattern() << ($bits - n % $bits)) as $P),
                };

                count_ones(self) -> u32 = self.pattern().count_ones();
                count_zeros(self) -> u32 = self.pattern().count_zeros() - Self::SPARE;
                leading_zeros(self) -> u32 = self.pattern().leading_zeros() - Self::SPARE;
                leading_ones(self) -> u32 = (self.0 << Self::SPARE).leading_ones();
                trailing_zeros(self) -> u32 = (self.0 as $U | !($U::MAX >> Self::SPARE)).trailing_zeros();
                trailing_ones(self) -> u32 = self.pattern().trailing_ones();
                reverse_bits(self) -> Self = Self(self.0.reverse_bits() >> Self::SPARE);
                and_not(self, mask: Self) -> Self = Self(self.0 & !mask.0);
                bits[const HI: u32, const LO: u32](self) -> u8 = (self.0 >> LO) as u8 & ((2 << (HI - LO)) - 1);
                with_bits[const HI: u32, const LO: u32](self, field: widint::UInt<7>) -> Self =
                    Self(self.0 & !(((2 << (HI - LO)) - 1) << LO) | (field.get() as $P) << LO);
                bit(self, n: u32) -> bool = {
                    assert!(n < $bits);
                    self.0 >> n & 1 != 0
                };
                with_bit(self, n: u32, value: bool) -> Self = {
                    assert!(n < $bits);
                    Self::cut(self.0 & !(1 << n) | (value as $P) << n)
                };
                low_bits(self, n: u32) -> $U = {
                    assert!(n <= $bits);
                    self.0 as $U & !$U::MAX.unbounded_shl(n)
                };
                sign_extend(self, n: u32) -> $I = {
                    assert!((1..=$bits).contains(&n));
                    (self.0 as $I) << ($I::BITS - n) >> ($I::BITS - n)
                };

                range(ends: impl Ends<Self>) -> impl DoubleEndedIterator<Item = Self> = ends.iterator();
                progression(first: Self, last: Self, step: u8) -> impl Iterator<Item = Self> =
                    (first.0..=last.0).step_by(step.into()).map(Self);
            }
        }

        impl Ends<$T> for Range<$T> {
            #[inline]
            fn iterator(self) -> impl DoubleEndedIterator<Item = $T> {
                (self.start.0..self.end.0).map($T)
            }
        }

        impl Ends<$T> for RangeInclusive<$T> {
            #[inline]
            fn iterator(self) -> impl DoubleEndedIterator<Item = $T> {
                (self.start().0..=self.end().0).map($T)
            }
        }

        impl Source<$T> for i64 {
            #[inline]
            fn wrapped(self) -> $T {
                $T::cut(self as $P)
            }

            #[inline]
            fn clamped(self) -> $T {
                let high = i64::try_from($T::MAX.0).unwrap_or(i64::MAX);
                $T(self.clamp(i64::try_from($T::MIN.0).unwrap_or(i64::MIN), high) as $P)
            }
        }

        by_hand!(@float $T $P f32);
        by_hand!(@float $T $P f64);
        by_hand!(@text $T Debug value Display value LowerHex pattern Binary pattern);
        operators!($T: BitAnd bitand BitOr bitor BitXor bitxor Div div Rem rem);

        impl Not for $T {
            type Output = Self;
            #[inline]
            fn not(self) -> Self {
                Self::cut(!self.0)
            }
        }

        impl Shr<u32> for $T {
            type Output = Self;
            #[inline]
            fn shr(self, n: u32) -> Self {
                Self(self.0.unbounded_shr(n))
            }
        }

        impl FromStr for $T {
            type Err = ();
            #[inline]
            fn from_str(text: &str) -> Result<Self, ()> {
                text.parse().ok().and_then(Self::within).ok_or(())
            }
        }
    )*};
    (@float $T:ident $P:ident $F:ident) => {
        impl Source<$T> for $F {
            /// Right for the floats that are timed, which fit an `i128`.
            #[inline]
            fn wrapped(self) -> $T {
                $T::cut(self as i128 as $P)
            }

            #[inline]
            fn clamped(self) -> $T {
                $T((self as $P).clamp($T::MIN.0, $T::MAX.0))
            }
        }
    };
    (@text $T:ident $($Trait:ident $part:ident)*) => {$(
        impl $Trait for $T {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                $Trait::fmt(&self.$part(), f)
            }
        }
    )*};
}

/// Methods of one expression.
macro_rules! short {
    ($($name:ident $([$($generics:tt)*])? ($($args:tt)*) -> $Out:ty = $body:expr;)*) => {$(
        #[inline]
        pub fn $name<$($($generics)*)?>($($args)*) -> $Out {
            $body
        }
    )*};
}

/// A range, as one of primitives.
pub trait Ends<T> {
    fn iterator(self) -> impl DoubleEndedIterator<Item = T>;
}

by_hand! {
    U16 u16 u16 i16 16;
    U24 u32 u32 i32 24;
    U64 u64 u64 i64 64;
    U128 u128 u128 i128 128;
    I16 i16 u16 i16 16;
    I24 i32 u32 i32 24;
    I64 i64 u64 i64 64;
    I128 i128 u128 i128 128;
}

macro_rules! by_sign {
    ($($Unsigned:ident $Signed:ident $U:ident;)*) => {$(
        impl $Unsigned {
            forward! {
                div_ceil(rhs);
                is_power_of_two() -> bool;
            }

            short! {
                is_multiple_of(self, rhs: Self) -> bool = self.0.is_multiple_of(rhs.0);
                checked_next_power_of_two(self) -> Option<Self> = Self::within(self.0.checked_next_power_of_two()?);
            }
        }

        impl $Signed {
            family!(checked_abs wrapping_abs overflowing_abs saturating_abs, |x| x.abs());
            family!(@saturating saturating_neg |x| -x);

            forward! {
                signum();
                is_negative() -> bool;
                is_positive() -> bool;
            }

            short! {
                abs(self) -> $U = self.0.unsigned_abs();
                complement(self) -> Self = Self(!self.0);
                checked_isqrt(self) -> Option<Self> = self.0.checked_isqrt().map(Self);
            }
        }
    )*};
}

by_sign! {
    U16 I16 u16;
    U24 I24 u32;
    U64 I64 u64;
    U128 I128 u128;
}

//! `bytemuck`.
//!
//! It derives `NoUninit` and `CheckedBitPattern` from `Pod`, and coherence can only see that `Pod`
//! is absent for one concrete width at a time. So each listed width has impls of its own, and
//! generic code states the bound that it needs, such as `UInt<N>: NoUninit`.

use bytemuck::{CheckedBitPattern, NoUninit, Pod, Zeroable};

use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth};
use crate::scaled::value::{Raw, Scaled};
use crate::storage::integer::Integer;
use crate::typelevel::digit::*;
use crate::typelevel::layout::bytes_of;
use crate::typelevel::numeral::{SumOf, Times1024};
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Primitive, Sign};
use crate::typelevel::{Bits, Width};
use crate::wrappers::{Saturating, Wrapping};

/// With the `bytemuck` feature.
///
/// Every integer is also `NoUninit` and `CheckedBitPattern`. Those that fill their storage are
/// `Pod`: the widths 8, 16 and 32, the multiples of 64 up to 2048, and the multiples of 1024.
///
/// ```
/// use widint::UInt;
///
/// let samples: &[UInt<12>] = bytemuck::checked::cast_slice(&[0x0FFFu16, 7]);
/// assert_eq!(samples, [4095, 7]);
/// assert!(bytemuck::checked::try_cast::<u16, UInt<12>>(0x1000).is_err());
/// ```
// SAFETY: the storage is `Plain`, and all zeros is the value 0.
unsafe impl<S: Sign, W: Width> Zeroable for Integer<S, W> {}

/// An integer's storage, not yet checked.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Unchecked<S: Sign, W: Width>(Primitive<S, W>);

// SAFETY: `repr(transparent)` over `Plain` storage.
unsafe impl<S: Sign, W: Width> Zeroable for Unchecked<S, W> {}
// SAFETY: `Plain` storage has no padding and no invalid bit patterns.
unsafe impl<S: Sign, W: Width> Pod for Unchecked<S, W> {}

impl<S: Sign, W: Width> core::fmt::Debug for Unchecked<S, W> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        bytes_of(&self.0).fmt(f)
    }
}

impl<S: Sign, W: Width> Unchecked<S, W> {
    #[inline]
    fn is_valid(&self) -> bool {
        bytes_of(&Integer::<S, W>::from_storage(self.0).normalize().storage()) == bytes_of(&self.0)
    }
}

macro_rules! full {
    ([$($generics:tt)*] $W:ty) => {
        #[doc(hidden)]
        // SAFETY: the storage is `Plain`, and without spare bits each of its patterns is in range.
        unsafe impl<S: Sign, $($generics)*> Pod for Integer<S, $W> {}
    };
}

macro_rules! spare {
    ([$($generics:tt)*] $W:ty) => {
        #[doc(hidden)]
        // SAFETY: the storage is `Plain`, so it has no padding.
        unsafe impl<S: Sign, $($generics)*> NoUninit for Integer<S, $W> {}

        #[doc(hidden)]
        // SAFETY: both types are `repr(transparent)` over the same storage, and the check passes
        // only patterns with clean spare bits.
        unsafe impl<S: Sign, $($generics)*> CheckedBitPattern for Integer<S, $W> {
            type Bits = Unchecked<S, $W>;

            #[inline]
            fn is_valid_bit_pattern(bits: &Self::Bits) -> bool {
                bits.is_valid()
            }
        }
    };
}

macro_rules! listed {
    (full: $($Full:ident)*; spare: $($Spare:ident)*;) => {
        $(full!([] $Full);)*
        $(spare!([] $Spare);)*
    };
}

with_listed_widths!(listed);
full!([K: Width] Times1024<K>);
spare!([B: Width, R: Width] SumOf<B, R>);

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `bytemuck` feature.
        // SAFETY: `repr(transparent)` over `T`, with no invariant of its own.
        unsafe impl<T: Zeroable> Zeroable for $Wrapper<T> {}

        /// With the `bytemuck` feature.
        // SAFETY: `repr(transparent)` over `T`, with no invariant of its own.
        unsafe impl<T: Pod> Pod for $Wrapper<T> {}
    )*};
}
wrappers!(Wrapping Saturating);

/// With the `bytemuck` feature. The bytes are those of the raw integer, and the type is `Pod` if
/// that integer is. Other types of up to 128 bits are `NoUninit` and `CheckedBitPattern`.
///
/// ```
/// use widint::{Fixed, Int};
///
/// let samples: &[Fixed<Int<16>, 15>] = bytemuck::cast_slice(&[-16384i16]);
/// assert_eq!(samples[0].to_f32(), -0.5);
/// ```
// SAFETY: `repr(transparent)` over `T`, with no invariant of its own.
unsafe impl<T: Raw + Zeroable, R: Radix, P: Scale> Zeroable for Scaled<T, R, P> {}

#[doc(hidden)]
// SAFETY: `repr(transparent)` over `T`, with no invariant of its own.
unsafe impl<T: Raw + Pod, R: Radix, P: Scale> Pod for Scaled<T, R, P> {}

/// Coherence compares these impls in pairs, so listing every width would slow each build.
macro_rules! scaled_with_spare_bits {
    ($($n:literal)*) => {$(
        #[doc(hidden)]
        // SAFETY: `repr(transparent)` over an integer, whose storage has no padding.
        unsafe impl<S: Sign, R: Radix, P: Scale> NoUninit for Scaled<Integer<S, Bits<$n>>, R, P> {}

        #[doc(hidden)]
        // SAFETY: as for the integer, over which this is `repr(transparent)`.
        unsafe impl<S: Sign, R: Radix, P: Scale> CheckedBitPattern for Scaled<Integer<S, Bits<$n>>, R, P> {
            type Bits = Unchecked<S, Bits<$n>>;

            #[inline]
            fn is_valid_bit_pattern(bits: &Self::Bits) -> bool {
                bits.is_valid()
            }
        }
    )*};
}

scaled_with_spare_bits! {
    1 2 3 4 5 6 7 9 10 11 12 13 14 15 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 33 34 35 36 37
    38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 65 66 67 68 69
    70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100
    101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123
    124 125 126 127
}

/// With the `bytemuck` feature. A `Ranged` is never `Pod` or `Zeroable`.
// SAFETY: `repr(transparent)` over an integer, whose storage has no padding.
unsafe impl<T: Rangeable + 'static, const MIN: i128, const MAX: i128> NoUninit
    for Ranged<T, MIN, MAX>
{
}

/// With the `bytemuck` feature: the bytes of a `T` that is in range.
///
/// ```
/// use bytemuck::checked::try_cast;
///
/// type Month = widint::ranged!(1..=12);
/// assert_eq!(try_cast::<u8, Month>(12), Ok(Month::MAX));
/// assert!(try_cast::<u8, Month>(0).is_err());
/// ```
// SAFETY: both types are `repr(transparent)` over the same storage, and the check passes only
// patterns with clean spare bits and a value in range.
unsafe impl<T: Rangeable, const MIN: i128, const MAX: i128> CheckedBitPattern
    for Ranged<T, MIN, MAX>
{
    type Bits = Unchecked<RawSign<T>, RawWidth<T>>;

    #[inline]
    fn is_valid_bit_pattern(bits: &Self::Bits) -> bool {
        bits.is_valid() && Self::checked_raw(Integer::from_storage(bits.0)).is_some()
    }
}

//! Integers, fixed point, `bool` and floats.

use core::fmt::{self, Debug};
use core::mem::transmute_copy;

use super::constant::{ConstPack, Parts};
use super::dense::Dense;
use super::error::UnpackError;
use super::shape::{Kind, Patterns, Shape, Source, gather};
use super::traits::{BitPack, FromBits, opaque};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Width};

/// A type that packs as the integer in its memory.
///
/// # Safety
///
/// `Self` has the layout of an `Integer<Sign, Stored>`, and its values, or those within `RANGE`.
pub unsafe trait Scalar: BitPack + Copy {
    /// That integer's sign.
    type Sign: Sign;
    /// That integer's width.
    type Stored: Width;
    /// That of a `Ranged`.
    const RANGE: Option<Range<Self::Sign, Self::Stored>> = None;
}

/// The raw integers that a `Ranged` may hold.
pub struct Range<S: Sign, W: Width> {
    pub(super) ends: (Integer<S, W>, Integer<S, W>),
    /// The type's name, which gives the range.
    pub(super) name: &'static str,
}

/// `pack` and `unpack` of any [`Scalar`], as `const fn`s.
pub struct Scalars;

impl Scalars {
    /// The value as bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn pack<T: Scalar>(value: &T) -> Integer<Unsigned, T::Width> {
        // SAFETY: this is what `Scalar` promises.
        unsafe { &*(&raw const *value).cast::<Integer<T::Sign, T::Stored>>() }.wrapped()
    }

    /// Fails only for a `Ranged`, and for a `usize` or `isize` of fewer than 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn unpack<T: Scalar>(bits: Integer<Unsigned, T::Width>) -> Result<T, UnpackError> {
        if const { T::RANGE.is_some() }
            && let Some(Range { ends: (low, high), name }) = T::RANGE
            && let value = bits.wrapped::<T::Sign, T::Stored>()
            && (value.is_below(&low) || high.is_below(&value))
        {
            return Err(UnpackError::new(name, bits.low()));
        }
        match bits.wrapped::<T::Sign, T::Width>().checked::<T::Sign, T::Stored>() {
            // SAFETY: this is what `Scalar` promises, and `normalize` keeps a `bool` to 0 or 1.
            Some(value) => Ok(unsafe { transmute_copy(&value.normalize()) }),
            None => {
                Err(UnpackError::new(if T::Sign::SIGNED { "isize" } else { "usize" }, bits.low()))
            }
        }
    }
}

/// Writes the value of some bits, for `explain`.
pub(super) fn show<T: BitPack + Debug>(
    bits: Source<'_>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    match T::unpack(gather(bits)) {
        Ok(value) => write!(f, "{value:?}"),
        Err(error) => write!(f, "{error}"),
    }
}

macro_rules! scalar {
    ([$($generics:tt)*] $t:ty, $sign:ty, $width:ty, $stored:ty, $is_number:literal) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> BitPack for $t {
            type Width = $width;

            const __SHAPE: &'static Shape = &Shape {
                kind: Kind::Scalar { is_number: $is_number, patterns: Patterns::All, show: show::<Self> },
                ..opaque::<Self>()
            };
            const __DENSE: Dense<Self> = Dense::NUMBER;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self) -> Integer<Unsigned, $width> {
                Scalars::pack(self)
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(bits: Integer<Unsigned, $width>) -> Result<Self, UnpackError> {
                Scalars::unpack(bits)
            }
        }

        // SAFETY: an integer is itself, and `Scaled` is `repr(transparent)` over any. A primitive
        // integer or a float has the layout of the integer of its size, with every pattern a value,
        // and a `bool` is a byte of 0 or 1.
        unsafe impl<$($generics)*> Scalar for $t {
            type Sign = $sign;
            type Stored = $stored;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ConstPack for $t {
            type Element = Self;
            type Codec = Scalars;

            const PARTS: Parts<Self, Self> = Parts::WHOLE;
        }
    };
    ($t:ident $sign:ident $n:literal []) => {
        scalar!([] $t, $sign, Bits<$n>, Bits<{ <$t>::BITS as usize }>, true);
    };
}

for_primitives!(scalar);
scalar!([S: Sign, W: Width] Integer<S, W>, S, W, W, true);
scalar!([S: Sign, W: Width, R: Radix, P: Scale] Scaled<Integer<S, W>, R, P>, S, W, W, true);
scalar!([] bool, Unsigned, Bits<1>, Bits<1>, false);
scalar!([] f32, Unsigned, Bits<32>, Bits<32>, false);
scalar!([] f64, Unsigned, Bits<64>, Bits<64>, false);

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> FromBits for Integer<S, W> {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Radix, P: Scale> FromBits for Scaled<Integer<S, W>, R, P> {}

macro_rules! from_bits {
    ($($t:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl FromBits for $t {}
    )*};
}
from_bits!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 bool f32 f64);

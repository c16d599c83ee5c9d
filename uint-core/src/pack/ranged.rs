//! `Ranged`, which packs as its `T` and is checked when it is unpacked.
//!
//! It is never dense, since a copy of its bytes would skip the check.

use super::constant::{ConstPack, Parts};
use super::error::UnpackError;
use super::scalars::{Range, Scalar, Scalars, show};
use super::shape::{Kind, Patterns, Shape};
use super::traits::{BitPack, opaque};
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth};
use crate::storage::integer::Integer;
use crate::support::message::Message;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The bits of the `T`. Unpacking a value out of range is an error that gives the range.
///
/// ```
/// use widint::{BitPack, ranged, uint};
///
/// let error = <ranged!(1..=12)>::unpack(uint!(4; 13)).unwrap_err();
/// assert_eq!(error.to_string(), "13 is not a valid `Ranged<UInt<4>, 1, 12>`");
/// ```
#[diagnostic::do_not_recommend]
impl<T: Rangeable, const MIN: i128, const MAX: i128> BitPack for Ranged<T, MIN, MAX> {
    type Width = RawWidth<T>;

    const __SHAPE: &'static Shape = &Shape {
        kind: Kind::Scalar { is_number: true, patterns: Self::PATTERNS, show: show::<Self> },
        ..opaque::<Self>()
    };

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self) -> Integer<Unsigned, Self::Width> {
        Scalars::pack(self)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError> {
        Scalars::unpack(bits)
    }
}

// SAFETY: `Ranged` is `repr(transparent)` over a type with the layout and the values of its raw
// integer, and these are its ends.
unsafe impl<T: Rangeable, const MIN: i128, const MAX: i128> Scalar for Ranged<T, MIN, MAX> {
    type Sign = RawSign<T>;
    type Stored = RawWidth<T>;
    const RANGE: Option<Range<Self::Sign, Self::Stored>> =
        Some(Range { ends: Self::RAW_ENDS, name: Self::NAME });
}

#[diagnostic::do_not_recommend]
impl<T: Rangeable, const MIN: i128, const MAX: i128> ConstPack for Ranged<T, MIN, MAX> {
    type Element = Self;
    type Codec = Scalars;

    const PARTS: Parts<Self, Self> = Parts::WHOLE;
}

/// The bytes that most names fit in. A whole `Message` for each type would fill a small flash.
const SHORT: usize = 40;

impl<T: Rangeable, const MIN: i128, const MAX: i128> Ranged<T, MIN, MAX> {
    const LONG_NAME: &'static Message = &Self::OUT_OF_RANGE.ranged_name(MIN, MAX);
    const SHORT_NAME: &'static [u8; SHORT] = &start_of(Self::LONG_NAME.as_str());
    const NAME: &'static str = match Self::LONG_NAME.as_str() {
        name if name.len() > SHORT => name,
        name => match str::from_utf8(Self::SHORT_NAME.split_at(name.len()).0) {
            Ok(name) => name,
            Err(_) => unreachable!(),
        },
    };

    const LOW_BITS: &'static (u128, u128) = &(Self::RAW_ENDS.0.low(), Self::RAW_ENDS.1.low());
    const PATTERNS: Patterns = match RawWidth::<T>::BITS {
        ..=128 => Patterns::Between(Self::LOW_BITS, RawSign::<T>::SIGNED),
        _ => Patterns::Some,
    };
}

const fn start_of(text: &str) -> [u8; SHORT] {
    let mut start = [0; SHORT];
    each!(for i in 0..crate::limbs::min(text.len(), SHORT) {
        start[i] = text.as_bytes()[i];
    });
    start
}

//! `Wrapping` and `Saturating`, which pack as what they hold.

use super::constant::{ConstPack, Parts};
use super::dense::Dense;
use super::error::UnpackError;
use super::shape::{Kind, Shape};
use super::traits::{BitPack, FromBits, opaque};
use crate::storage::integer::Integer;
use crate::typelevel::sign::Unsigned;
use crate::wrappers::{Saturating, Wrapping};

macro_rules! wrapper {
    ($Wrapper:ident) => {
        #[diagnostic::do_not_recommend]
        impl<T: BitPack> BitPack for $Wrapper<T> {
            type Width = T::Width;

            const __SHAPE: &'static Shape = &Shape {
                kind: match T::__SHAPE.kind {
                    Kind::Array(..) => Kind::Wrapped(T::__SHAPE),
                    kind => kind,
                },
                ..opaque::<Self>()
            };
            const __DENSE: Dense<Self> = T::__DENSE.wrapped();

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self) -> Integer<Unsigned, T::Width> {
                self.0.pack()
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(bits: Integer<Unsigned, T::Width>) -> Result<Self, UnpackError> {
                T::unpack(bits).map(Self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: FromBits> FromBits for $Wrapper<T> {}

        // Not for a wrapped array, whose elements keep their own order.
        #[diagnostic::do_not_recommend]
        impl<T: ConstPack<Element = T>> ConstPack for $Wrapper<T> {
            type Element = T;
            type Codec = T::Codec;

            const PARTS: Parts<Self, T> = T::PARTS.wrapped();
        }
    };
}

wrapper!(Wrapping);
wrapper!(Saturating);

//! `Wrapping` and `Saturating`, which pack as what they hold.

use super::constant::{ConstPack, Parts};
use super::dense::Dense;
use super::error::UnpackError;
use super::shape::Kind;
use super::{BitPack, FromBits};
use crate::storage::integer::Integer;
use crate::typelevel::sign::Unsigned;
use crate::wrappers::{Saturating, Wrapping};

macro_rules! wrapper {
    ($Wrapper:ident) => {
        #[diagnostic::do_not_recommend]
        impl<T: BitPack> BitPack for $Wrapper<T> {
            type Width = T::Width;

            const __KIND: Kind = match T::__KIND {
                Kind::Array(..) => Kind::Wrapped(T::__SHAPE),
                kind => kind,
            };
            // SAFETY: the wrapper is `repr(transparent)`, and may hold any `T`.
            const __DENSE: Dense<Self> = unsafe { Dense::whole(T::__DENSE.is_dense()) };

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

            // SAFETY: the wrapper is `repr(transparent)`, and may hold any `T`.
            const PARTS: Parts<Self, T> = unsafe { T::PARTS.wrapped() };
        }
    };
}

wrapper!(Wrapping);
wrapper!(Saturating);

//! Fields of no bits: `PhantomData` and `()`.

use core::marker::PhantomData;

use super::constant::{ConstPack, Parts};
use super::cursor::{Reader, Writer};
use super::error::UnpackError;
use super::scalars::Scalars;
use super::shape::Shape;
use super::traits::{BitPack, FromBits};
use crate::storage::integer::Integer;
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Constant, Width};

macro_rules! empty {
    ([$($generics:tt)*] $t:ty, $value:expr, $pack:expr) => {
        /// A field that takes no bits. Like an empty array, it cannot be packed by itself, since no
        /// integer has 0 bits.
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> BitPack for $t {
            type Width = Constant<0>;

            const __SHAPE: &'static Shape = <[bool; 0]>::__SHAPE;

            #[inline]
            fn pack(&self) -> Integer<Unsigned, Self::Width> {
                $pack
            }

            #[inline]
            fn unpack(_: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError> {
                Ok($value)
            }

            #[inline(always)]
            fn __put<W: Width, const MSB_FIRST: bool>(&self, _: &mut Writer<'_, W, MSB_FIRST>) {}

            #[inline(always)]
            fn __take<W: Width, const MSB_FIRST: bool>(
                _: &mut Reader<'_, W, MSB_FIRST>,
            ) -> Result<Self, UnpackError> {
                Ok($value)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> FromBits for $t {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ConstPack for $t {
            type Element = u8;
            type Codec = Scalars;

            // SAFETY: `PhantomData` and `()` have no bytes, and one value.
            const PARTS: Parts<Self, u8> = unsafe { Parts::none() };
        }
    };
}

empty!([T: ?Sized] PhantomData<T>, PhantomData, refuse::<T>());
empty!([](), (), no_bits());

/// Naming `T` puts the error off until the function is used.
fn refuse<T: ?Sized>() -> ! {
    const { assert!(size_of::<&T>() == 0, "a `PhantomData` can be packed only as a field") }
    unreachable!()
}

/// `()` has no parameter to put an error off with. Any use of this value fails to build instead.
fn no_bits() -> Integer<Unsigned, Constant<0>> {
    // SAFETY: the storage of any width is primitive integers.
    unsafe { core::mem::zeroed() }
}

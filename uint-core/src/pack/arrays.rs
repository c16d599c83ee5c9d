//! Arrays.

use core::mem::{MaybeUninit, forget, needs_drop};

use super::cursor::{Reader, Writer};
use super::dense::{self, Dense};
use super::error::UnpackError;
use super::long::write_with;
use super::packed::field::Run;
use super::shape::{Kind, Shape};
use super::traits::{BitPack, FromBits, opaque};
use crate::storage::integer::Integer;
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Bits, Constant, Count, Times, Width};

/// Runs a statement for each index below `K`. In a register of width `W` it is unrolled, which makes
/// every offset a constant even in a build for size.
macro_rules! for_each_index {
    ($i:ident in $K:ident, $W:ident => $body:expr) => {
        if const { $K <= 16 && $W::BITS <= 64 && !cfg!(debug_assertions) } {
            for_each_index!($i in $K => $body; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
        } else {
            each!(for $i in 0..$K { $body; });
        }
    };
    ($i:ident in $K:ident => $body:expr; $($n:literal)*) => {$(
        if const { $n < $K } {
            let $i = $n;
            $body;
        }
    )*};
}

#[diagnostic::do_not_recommend]
impl<T: BitPack, const K: usize> BitPack for [T; K]
where
    Bits<K>: Count,
{
    type Width = Times<T::Width, Constant<K>>;

    const __SHAPE: &'static Shape = &Shape { kind: Kind::Array(T::__SHAPE, K), ..opaque::<Self>() };
    const __DENSE: Dense<Self> = T::__DENSE.repeated();

    #[inline]
    fn pack(&self) -> Integer<Unsigned, Self::Width> {
        write_with::<_, false>(|mut writer| self.__put(&mut writer))
    }

    #[inline]
    fn unpack(bits: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError> {
        Self::__take(&mut Reader::<_, false>::start(&bits))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put<W: Width, const MSB_FIRST: bool>(&self, writer: &mut Writer<'_, W, MSB_FIRST>) {
        if const { Self::__DENSE.suits::<MSB_FIRST>() } {
            dense::put(|| Self::__DENSE, self, writer);
        } else if let Some(run) = Run::<Self, W, MSB_FIRST>::IF_SUITED {
            (run.put)(self, writer);
        } else {
            for_each_index!(i in K, W => self[i].__put(writer));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Result<Self, UnpackError> {
        if const { Self::__DENSE.suits::<MSB_FIRST>() } {
            return Ok(dense::take(|| Self::__DENSE, reader));
        } else if let Some(run) = Run::<Self, W, MSB_FIRST>::IF_SUITED {
            return Ok((run.take)(reader));
        }
        let mut array = MaybeUninit::<Self>::uninit();
        let mut filled = Filled::<T, K> { slots: array.as_mut(), len: 0 };
        for_each_index!(i in K, W => filled.take(i, reader)?);
        forget(filled);
        // SAFETY: every element has been written.
        Ok(unsafe { array.assume_init() })
    }
}

/// Drops the elements so far, if the next one fails.
struct Filled<'a, T, const K: usize> {
    slots: &'a mut [MaybeUninit<T>; K],
    len: usize,
}

impl<T: BitPack, const K: usize> Filled<'_, T, K> {
    /// `index` is `len`, but a constant where the loop is unrolled.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<W: Width, const MSB_FIRST: bool>(
        &mut self,
        index: usize,
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Result<(), UnpackError> {
        match T::__take(reader) {
            Ok(element) => self.slots[index].write(element),
            Err(error) => return Err(error.at_index(index)),
        };
        self.len = index + 1;
        Ok(())
    }
}

impl<T, const K: usize> Drop for Filled<'_, T, K> {
    #[inline(always)]
    fn drop(&mut self) {
        if const { needs_drop::<T>() } {
            // SAFETY: the first `len` slots have been written, and are not used again.
            unsafe { self.slots[..self.len].assume_init_drop() };
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromBits, const K: usize> FromBits for [T; K] where Bits<K>: Count {}

//! Arrays whose memory is their packed bits, which are copied a word at a time.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::slice;

use super::cursor::{Reader, Writer};
use crate::limbs::{part, part_mut};
use crate::typelevel::Width;

/// Whether a `T` is a run of native integers with no spare bits, so that any bytes are a `T`.
///
/// Only this crate can make one that says so, which is what lets `unsafe` code rely on a constant
/// of a safe trait.
pub struct Dense<T> {
    /// The size of each integer, or 0 if `T` is not dense.
    unit: usize,
    of: PhantomData<fn(T) -> T>,
}

impl<T> Dense<T> {
    pub(crate) const NO: Self = Self { unit: 0, of: PhantomData };

    /// A single integer, if `is_dense`.
    ///
    /// # Safety
    ///
    /// If `is_dense`, `T` has no padding, and any bytes are a `T`.
    pub(crate) const unsafe fn whole(is_dense: bool) -> Self {
        Self { unit: if is_dense { size_of::<T>() } else { 0 }, of: PhantomData }
    }

    pub(crate) const fn is_dense(&self) -> bool {
        self.unit > 0
    }

    pub(super) const fn repeated<const K: usize>(&self) -> Dense<[T; K]> {
        Dense { unit: self.unit, of: PhantomData }
    }

    /// Whether the bytes of a `T` are in the order of the fields, and enough to be worth copying.
    #[inline(always)]
    pub(super) const fn suits<const MSB_FIRST: bool>(&self) -> bool {
        let little_endian = cfg!(target_endian = "little") && !MSB_FIRST;
        size_of::<T>() > 16 && (self.unit == 1 || (self.is_dense() && little_endian))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn put<W: Width, const MSB_FIRST: bool>(
        &self,
        value: &T,
        writer: &mut Writer<W, MSB_FIRST>,
    ) {
        assert!(self.is_dense());
        // SAFETY: a dense type has no padding.
        writer.put_bytes(unsafe {
            slice::from_raw_parts((&raw const *value).cast(), size_of::<T>())
        });
    }

    /// Initialises `slot`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn take<W: Width, const MSB_FIRST: bool>(
        &self,
        slot: &mut MaybeUninit<T>,
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) {
        assert!(self.is_dense());
        // SAFETY: these are the slot's own bytes, which may be uninitialised.
        reader.take_bytes(unsafe {
            slice::from_raw_parts_mut(slot.as_mut_ptr().cast(), size_of::<T>())
        });
    }
}

/// Whether the bytes of the limbs from this offset on are a copy of the array's.
#[inline(always)]
const fn is_copy<const MSB_FIRST: bool>(offset: u32) -> bool {
    cfg!(target_endian = "little") && !MSB_FIRST && offset.is_multiple_of(8)
}

/// The bits of `below` that a shift to the left moves into the next limb.
#[inline(always)]
const fn carried(below: u64, shift: u32) -> u64 {
    below >> 1 >> (63 - shift)
}

/// Sets the bits from `offset` on, which are zero, to the number whose bytes are `words`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn deposit<const MSB_FIRST: bool>(
    limbs: &mut [u64],
    offset: u32,
    words: &[[u8; 8]],
) {
    let count = words.len();
    if is_copy::<MSB_FIRST>(offset) {
        // SAFETY: any bytes are valid limbs.
        let bytes =
            unsafe { slice::from_raw_parts_mut(limbs.as_mut_ptr().cast(), size_of_val(limbs)) };
        return part_mut(bytes, offset as usize / 8, 8 * count)
            .copy_from_slice(words.as_flattened());
    }
    let (skip, shift) = (offset as usize / 64, offset % 64);
    let (covered, mut below) = (part_mut(limbs, skip, count), 0);
    each!(i in 0..count => {
        let word = match MSB_FIRST {
            true => u64::from_be_bytes(words[count - 1 - i]),
            false => u64::from_le_bytes(words[i]),
        };
        covered[i] |= word << shift | carried(below, shift);
        below = word;
    });
    if shift > 0 {
        limbs[skip + count] |= carried(below, shift);
    }
}

/// Fills `words` with the bytes of the number that starts at `offset`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn extract<const MSB_FIRST: bool>(
    limbs: &[u64],
    offset: u32,
    words: &mut [[MaybeUninit<u8>; 8]],
) {
    let count = words.len();
    if is_copy::<MSB_FIRST>(offset) {
        // SAFETY: limbs have no padding, and a `MaybeUninit<u8>` has the layout of a byte.
        let bytes = unsafe { slice::from_raw_parts(limbs.as_ptr().cast(), size_of_val(limbs)) };
        return words.as_flattened_mut().copy_from_slice(part(
            bytes,
            offset as usize / 8,
            8 * count,
        ));
    }
    let (skip, shift) = (offset as usize / 64, offset % 64);
    let (low, high) = (part(limbs, skip, count), part(limbs, skip + (shift > 0) as usize, count));
    each!(i in 0..count => {
        let word = low[i] >> shift | high[i] << 1 << (63 - shift);
        let (place, bytes) = match MSB_FIRST {
            true => (count - 1 - i, word.to_be_bytes()),
            false => (i, word.to_le_bytes()),
        };
        words[place].write_copy_of_slice(&bytes);
    });
}

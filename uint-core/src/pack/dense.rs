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

    /// Whether a `T` is worth copying whole in either order.
    pub const fn is_bytes(&self) -> bool {
        self.suits::<true>()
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
        writer: &mut Writer<'_, W, MSB_FIRST>,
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

/// Whether the bits from this offset on are whole bytes of the limbs' memory, lowest first.
#[inline(always)]
const fn is_aligned(offset: u32) -> bool {
    cfg!(target_endian = "little") && offset.is_multiple_of(8)
}

/// The limb with this index, of the number whose bytes are `words`.
#[inline(always)]
const fn limb<const MSB_FIRST: bool>(words: &[[u8; 8]], index: usize) -> u64 {
    match MSB_FIRST {
        true => u64::from_be_bytes(words[words.len() - 1 - index]),
        false => u64::from_le_bytes(words[index]),
    }
}

/// Sets the bits from `offset` on, which are zero, to the number whose bytes are `words`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn deposit<const MSB_FIRST: bool>(
    limbs: &mut [u64],
    offset: u32,
    words: &[[u8; 8]],
) {
    let (count, skip, shift) = (words.len(), (offset / 64) as usize, offset % 64);
    if is_aligned(offset) {
        // SAFETY: any bytes are valid limbs.
        let bytes =
            unsafe { slice::from_raw_parts_mut(limbs.as_mut_ptr().cast(), size_of_val(limbs)) };
        let covered = part_mut(bytes, (offset / 8) as usize, 8 * count).as_chunks_mut().0;
        if MSB_FIRST {
            each!(for i in 0..count {
                covered[i] = limb::<true>(words, i).to_le_bytes();
            });
        } else {
            covered.copy_from_slice(words);
        }
    } else if shift == 0 {
        each!(for i in 0..count {
            limbs[skip + i] = limb::<MSB_FIRST>(words, i);
        });
    } else {
        let covered = part_mut(limbs, skip, count + 1);
        covered[0] |= limb::<MSB_FIRST>(words, 0) << shift;
        each!(for i in 1..count {
            let (low, high) = (limb::<MSB_FIRST>(words, i - 1), limb::<MSB_FIRST>(words, i));
            covered[i] = high << shift | low >> (64 - shift);
        });
        covered[count] |= limb::<MSB_FIRST>(words, count - 1) >> (64 - shift);
    }
}

/// Fills all of `words` with the bytes of the number that starts at `offset`, or panics. `unsafe`
/// code relies on that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn extract<const MSB_FIRST: bool>(
    limbs: &[u64],
    offset: u32,
    words: &mut [[MaybeUninit<u8>; 8]],
) {
    let (count, skip, shift) = (words.len(), (offset / 64) as usize, offset % 64);
    // It writes upwards whatever the order, since unaligned stores are slow on the way down.
    macro_rules! fill {
        ($i:ident => $limb:expr) => {
            each!(for word in 0..count {
                let $i = if MSB_FIRST { count - 1 - word } else { word };
                let limb: u64 = $limb;
                let bytes = if MSB_FIRST { limb.to_be_bytes() } else { limb.to_le_bytes() };
                words[word].write_copy_of_slice(&bytes);
            })
        };
    }
    // SAFETY: limbs have no padding.
    let bytes = unsafe { slice::from_raw_parts(limbs.as_ptr().cast(), size_of_val(limbs)) };
    if is_aligned(offset) {
        let covered = part(bytes, (offset / 8) as usize, 8 * count);
        if MSB_FIRST {
            fill!(i => limb::<false>(covered.as_chunks().0, i));
        } else {
            words.as_flattened_mut().write_copy_of_slice(covered);
        }
    } else if cfg!(all(target_endian = "little", target_pointer_width = "64")) {
        // Two loads, a byte apart. Were they a limb apart, the optimiser would keep one for the next
        // turn, which takes shuffles in a vector.
        let (start, shift) = ((offset / 8) as usize, offset % 8);
        let low = part(bytes, start, 8 * count).as_chunks().0;
        let high = part(bytes, start + 1, 8 * count).as_chunks().0;
        fill!(i => limb::<false>(low, i) >> shift | limb::<false>(high, i) << (8 - shift));
    } else if shift == 0 {
        fill!(i => limbs[skip + i]);
    } else {
        let covered = part(limbs, skip, count + 1);
        fill!(i => covered[i] >> shift | covered[i + 1] << (64 - shift));
    }
}

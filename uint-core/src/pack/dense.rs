//! Arrays whose memory is their packed bits, which are copied a word at a time.
//!
//! The whole argument that this is safe is in this file:
//!
//! 1. A [`Dense<T>`] that says yes is a proof that `T` has no padding, and that any bytes are a `T`.
//!    Its fields are private, so it comes only from a [`Number`] without spare bits, an array of a
//!    dense type, or a [`Wrapper`] of one. It is invariant in `T`, so a manual impl of `BitPack`
//!    cannot borrow the proof of another type.
//! 2. [`Dense::put`] and [`Dense::take`] are the only code that views a `T` as bytes, and both assert
//!    the proof.
//! 3. `take` writes every byte of its slot, or panics.
//!
//! An array calls those two from its `BitPack` impl. A `const fn` cannot reach that impl, and calls
//! them from the array's `Parts`.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::slice;

use super::cursor::{Reader, Writer, offset};
use super::long::{wants_vectors, with_vectors};
use crate::limbs::{part, part_mut};
use crate::scaled::value::Scaled;
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// A type that is one native integer, or one run of limbs.
///
/// # Safety
///
/// If the type has just `BITS` bits of memory, it has no padding, and any bytes are a value.
pub unsafe trait Number {
    /// The packed width.
    const BITS: u32;
}

macro_rules! numbers {
    ($($bits:expr => $([$($generics:tt)*] $t:ty),*;)*) => {$($(
        // SAFETY: only spare bits restrict the values of these types, and `Scaled` is transparent.
        unsafe impl<$($generics)*> Number for $t {
            const BITS: u32 = $bits;
        }
    )*)*};
}

numbers! {
    W::BITS => [S: Sign, W: Width] Integer<S, W>;
    W::BITS => [S: Sign, W: Width, R: Radix, P: Scale] Scaled<Integer<S, W>, R, P>;
    1 => [] bool;
    8 => [] u8, [] i8;
    16 => [] u16, [] i16;
    32 => [] u32, [] i32, [] f32;
    64 => [] u64, [] i64, [] f64, [] usize, [] isize;
    128 => [] u128, [] i128;
}

/// A type that holds a `T` and nothing else.
///
/// # Safety
///
/// It has the layout and the values of `T`.
pub(super) unsafe trait Wrapper<T> {}

// SAFETY: it is `repr(transparent)`, and may hold any `T`.
unsafe impl<T> Wrapper<T> for Wrapping<T> {}
// SAFETY: as above.
unsafe impl<T> Wrapper<T> for Saturating<T> {}

/// Whether a `T` is a run of native integers with no spare bits.
pub struct Dense<T> {
    /// The size of each integer, or 0 if `T` is not dense.
    unit: usize,
    /// Whether `T` is a [`Number`], with or without spare bits.
    pub(super) is_number: bool,
    of: PhantomData<fn(T) -> T>,
}

impl<T: Number> Dense<T> {
    pub(super) const NUMBER: Self =
        Self { is_number: true, ..Self::whole(T::BITS as u64 == 8 * size_of::<T>() as u64) };
}

impl<T> Dense<T> {
    pub(super) const NO: Self = Self::whole(false);

    const fn whole(is_dense: bool) -> Self {
        Self { unit: if is_dense { size_of::<T>() } else { 0 }, is_number: false, of: PhantomData }
    }

    pub(super) const fn repeated<const K: usize>(&self) -> Dense<[T; K]> {
        Dense { unit: self.unit, is_number: false, of: PhantomData }
    }

    /// A wrapper packs as one integer, even if it holds an array.
    pub(super) const fn wrapped<U: Wrapper<T>>(&self) -> Dense<U> {
        Dense::whole(self.unit > 0)
    }

    /// Whether a `T` is dense, with its bytes in the order of the fields, and worth copying.
    #[inline(always)]
    pub(super) const fn suits<const MSB_FIRST: bool>(&self) -> bool {
        let little_endian = cfg!(target_endian = "little") && !MSB_FIRST;
        size_of::<T>() > 16 && (self.unit == 1 || (self.unit > 0 && little_endian))
    }

    /// Adds the value as the next field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn put<W: Width, const MSB_FIRST: bool>(
        &self,
        value: &T,
        writer: &mut Writer<'_, W, MSB_FIRST>,
    ) {
        assert!(self.suits::<MSB_FIRST>());
        // SAFETY: a dense type has no padding.
        let bytes: &[u8] =
            unsafe { slice::from_raw_parts((&raw const *value).cast(), size_of::<T>()) };
        let (words, rest) = bytes.as_chunks();
        let len = 64 * words.len() as u32;
        let offset = offset::<W, MSB_FIRST>(writer.used, len);
        deposit::<MSB_FIRST>(writer.limbs(), offset, words);
        writer.skip(len);
        each!(for i in 0..rest.len() {
            writer.put(lift(rest[i]));
        });
    }

    /// Initialises the slot with the next field. Returning the value instead would copy it again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn take<W: Width, const MSB_FIRST: bool>(
        &self,
        slot: &mut MaybeUninit<T>,
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) {
        assert!(self.suits::<MSB_FIRST>());
        // SAFETY: these are the slot's own bytes, which may be uninitialised.
        let bytes: &mut [MaybeUninit<u8>] =
            unsafe { slice::from_raw_parts_mut(slot.as_mut_ptr().cast(), size_of::<T>()) };
        let (words, rest) = bytes.as_chunks_mut();
        let len = 64 * words.len() as u32;
        let offset = offset::<W, MSB_FIRST>(reader.used, len);
        extract::<MSB_FIRST>(reader.bits.view().limbs(), offset, words);
        reader.used += len;
        each!(for i in 0..rest.len() {
            let byte: UInt<8> = reader.take();
            rest[i].write(byte.storage());
        });
    }
}

/// [`Dense::put`] at run time, where it may use wider vectors. `dense` is a function so that its
/// answer is a constant in those too.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn put<T, W: Width, const MSB_FIRST: bool>(
    dense: impl Fn() -> Dense<T>,
    value: &T,
    writer: &mut Writer<'_, W, MSB_FIRST>,
) {
    if !wants_vectors::<T, MSB_FIRST>(writer.used) {
        return dense().put(value, writer);
    }
    with_vectors(
        value,
        writer.bits,
        writer.used,
        #[inline(always)]
        move |value, bits, used| {
            let mut writer = Writer::<W, MSB_FIRST>::start(bits);
            writer.skip(used);
            dense().put(value, &mut writer);
        },
    );
    writer.skip(8 * size_of::<T>() as u32);
}

/// [`Dense::take`], in the same way.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn take<T, W: Width, const MSB_FIRST: bool>(
    dense: impl Fn() -> Dense<T>,
    reader: &mut Reader<'_, W, MSB_FIRST>,
) -> T {
    let mut slot = MaybeUninit::uninit();
    if wants_vectors::<T, MSB_FIRST>(reader.used) {
        with_vectors(
            reader.bits,
            &mut slot,
            reader.used,
            #[inline(always)]
            move |bits, slot, used| {
                dense().take(slot, &mut Reader::<W, MSB_FIRST> { bits, used });
            },
        );
        reader.used += 8 * size_of::<T>() as u32;
    } else {
        dense().take(&mut slot, reader);
    }
    // SAFETY: `Dense::take` has initialised it, or panicked.
    unsafe { slot.assume_init() }
}

/// Whether the bits from this offset on are whole bytes of the limbs' memory, lowest first.
#[inline(always)]
pub(super) const fn is_aligned(offset: u32) -> bool {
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

/// Fills all of `words` with the bytes of the number that starts at `offset`, or panics.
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

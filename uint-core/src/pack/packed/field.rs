//! A long array of numbers as a field, which is a run that may start at any bit.
//!
//! Where the run is bytes of the limbs' memory, it is worked on there. Otherwise it goes through a
//! buffer, a block at a time.

use core::convert::Infallible;
use core::mem::MaybeUninit;
use core::slice;

use super::bulk;
use crate::limbs::min;
use crate::pack::cursor::{Reader, Writer, offset};
use crate::pack::dense::{deposit, extract, is_aligned};
use crate::pack::long::with_vectors;
use crate::pack::traits::BitPack;
use crate::typelevel::Width;

/// The words of a block.
const BLOCK: usize = 128;
/// The words after a block, which let its last values take the same path as the others.
const SLACK: usize = 4;

/// Whether `len` values repay the calls, and cannot fail to unpack, as a short `usize` can.
const fn suits<T: BitPack>(len: usize) -> bool {
    let bits = T::BITS as usize;
    T::__DENSE.is_number && bits <= min(64, 8 * size_of::<T>()) && len >= 64 && len >= 512 / bits
}

/// How an array is written and read as a run.
pub(in crate::pack) struct Run<A, W: Width, const MSB_FIRST: bool> {
    pub(in crate::pack) put: fn(&A, &mut Writer<'_, W, MSB_FIRST>),
    pub(in crate::pack) take: fn(&mut Reader<'_, W, MSB_FIRST>) -> A,
}

impl<T: BitPack, const K: usize, W: Width, const MSB_FIRST: bool> Run<[T; K], W, MSB_FIRST> {
    /// A call behind `if const` would still be instantiated for every other array, which takes time,
    /// and fails for elements of no bits.
    pub(in crate::pack) const IF_SUITED: Option<Self> =
        if suits::<T>(K) { Some(Self { put, take }) } else { None };
}

/// The values in a block, which fill whole words.
const fn block_len(bits: u32) -> usize {
    BLOCK / bits as usize * 64
}

/// Adds the values as the next field.
#[cfg_attr(not(debug_assertions), inline(always))]
fn put<T: BitPack, const K: usize, W: Width, const MSB_FIRST: bool>(
    values: &[T; K],
    writer: &mut Writer<'_, W, MSB_FIRST>,
) {
    with_vectors(
        values,
        writer.bits,
        writer.used,
        #[inline(always)]
        |values, bits, used| write(values, Writer::<W, MSB_FIRST> { bits, used }),
    );
    writer.skip(K as u32 * T::BITS);
}

/// The next field.
#[cfg_attr(not(debug_assertions), inline(always))]
fn take<T: BitPack, const K: usize, W: Width, const MSB_FIRST: bool>(
    reader: &mut Reader<'_, W, MSB_FIRST>,
) -> [T; K] {
    let mut array = MaybeUninit::<[T; K]>::uninit();
    with_vectors(
        reader.bits,
        array.as_mut(),
        reader.used,
        #[inline(always)]
        |bits, slots: &mut [_; K], used| read::<T, W, MSB_FIRST>(slots, Reader { bits, used }),
    );
    reader.used += K as u32 * T::BITS;
    // SAFETY: `read` has initialised every element.
    unsafe { array.assume_init() }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write<T: BitPack, W: Width, const MSB_FIRST: bool>(
    values: &[T],
    mut writer: Writer<'_, W, MSB_FIRST>,
) {
    if !MSB_FIRST && is_aligned(writer.used) {
        let (start, limbs) = (writer.used as usize / 8, writer.limbs());
        // SAFETY: any bytes are valid limbs.
        let bytes: &mut [u8] =
            unsafe { slice::from_raw_parts_mut(limbs.as_mut_ptr().cast(), size_of_val(limbs)) };
        // Past the run it writes only zeros, where no field has been written yet.
        return bulk::pack::<T, false>(values, &mut bytes[start..]);
    }
    let mut buffer = [[0; 8]; BLOCK + SLACK];
    for block in values.chunks(block_len(T::BITS)) {
        bulk::pack::<T, MSB_FIRST>(block, buffer.as_flattened_mut());
        let bits = block.len() as u32 * T::BITS;
        let (whole, rest) = (bits as usize / 64, bits % 64);
        if whole > 0 {
            let offset = offset::<W, MSB_FIRST>(writer.used, bits - rest);
            deposit::<MSB_FIRST>(writer.limbs(), offset, &buffer[..whole]);
            writer.skip(bits - rest);
        }
        match rest {
            0 => {}
            _ if MSB_FIRST => writer.fixed(rest, u64::from_be_bytes(buffer[whole]) >> (64 - rest)),
            _ => writer.fixed(rest, u64::from_le_bytes(buffer[whole])),
        }
    }
}

/// Initialises every slot.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read<T: BitPack, W: Width, const MSB_FIRST: bool>(
    slots: &mut [MaybeUninit<T>],
    reader: Reader<'_, W, MSB_FIRST>,
) {
    let convert = |_, bits| match T::unpack(bits) {
        Ok(value) => Ok::<_, Infallible>(MaybeUninit::new(value)),
        Err(_) => unreachable!(),
    };
    let (view, mut used) = (reader.bits.view(), reader.used);
    let limbs = view.limbs();
    if !MSB_FIRST && is_aligned(used) {
        // SAFETY: limbs have no padding.
        let bytes: &[u8] =
            unsafe { slice::from_raw_parts(limbs.as_ptr().cast(), size_of_val(limbs)) };
        let Ok(()) = bulk::unpack::<T, _, _, false>(&bytes[used as usize / 8..], slots, convert);
        return;
    }
    let mut buffer = [[MaybeUninit::uninit(); 8]; BLOCK + SLACK];
    for block in slots.chunks_mut(block_len(T::BITS)) {
        let bits = block.len() as u32 * T::BITS;
        let (whole, rest) = (bits as usize / 64, bits % 64);
        extract::<MSB_FIRST>(
            limbs,
            offset::<W, MSB_FIRST>(used, bits - rest),
            &mut buffer[..whole],
        );
        buffer[whole..][..SLACK].fill([MaybeUninit::new(0); 8]);
        if rest > 0 {
            let last = reader.peek(used + bits - rest, rest);
            let last = if MSB_FIRST { (last << (64 - rest)).swap_bytes() } else { last };
            buffer[whole].write_copy_of_slice(&last.to_le_bytes());
        }
        // SAFETY: `extract` has initialised the whole words, and `fill` the others.
        let bytes = unsafe { buffer[..whole + SLACK].as_flattened().assume_init_ref() };
        let Ok(()) = bulk::unpack::<T, _, _, MSB_FIRST>(bytes, block, convert);
        used += bits;
    }
}
